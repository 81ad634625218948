// The kinds of constraint, in the model's order, and how each is written.
import * as format from './format.js';

const mask = value => `0x${value.toString(16)}`;

const bound = (label, show) => ({label, show, asked: ({max}) => `≤ ${show(max)}`});

const listed = (constraint, parts) => Object.entries(parts).filter(([leaf]) => constraint[leaf])
  .map(([leaf, show]) => show(constraint[leaf])).join('; ');

/** A kind has `show` if what a path achieves is a quantity; otherwise it counts what offends. */
export const KINDS = {
  'bandwidth': {label: 'Bandwidth', show: format.bandwidth, asked: ({min}) => format.bandwidth(min)},
  'delay': bound('Delay', format.delay),
  'delay-variation': bound('Delay variation', format.delay),
  'loss': bound('Loss', format.percent),
  'te-metric': bound('TE metric', format.count),
  'igp-metric': bound('IGP metric', format.count),
  'hop-count': bound('Hops', format.count),
  'affinity': {
    label: 'Affinity',
    asked: constraint => listed(constraint, {
      'exclude-any': value => `none of ${mask(value)}`,
      'include-any': value => `any of ${mask(value)}`,
      'include-all': value => `all of ${mask(value)}`,
    }),
  },
  'exclude': {
    label: 'Avoid',
    asked: constraint => listed(constraint, {
      node: nodes => nodes.join(', '),
      link: links => links.join(', '),
      srlg: groups => `SRLG ${groups.join(', ')}`,
    }),
  },
  'include': {label: 'Pass through', asked: ({node = []}) => node.join(', ')},
  'disjoint': {label: 'Disjoint', asked: ({group, type = 'link'}) => `by ${type} in ${group}`},
  'msd': bound('Labels', format.count),
};
