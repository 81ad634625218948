// The model's outcome, as LSPs and the answers to requests share it.
import {el} from '../dom.js';
import * as format from '../text/format.js';
import {KINDS} from '../text/kinds.js';
import {constraintTable} from './constraints.js';
import {facts, note, section} from './parts.js';

/** Says what stands in the way, in Leeway's words and in the router's. */
export const reasons = ({reason, error, 'lsp-error': lspError, proven}, condition) => [
  reason && note(condition, reason),
  error && note('down', `The router answered with PCEP error ${error.type}/${error.value}: ${error.name}`),
  lspError && note(condition, `The router reports LSP error ${lspError.code}: ${lspError.name}`),
  proven === false && note('pending', 'The search ran out of its budget, so a better path may exist'),
];

export const explanation = (constraints, outcome, network) => [
  section('Constraints', constraintTable(constraints, outcome)),
  outcome.decision && decisions(outcome.decision),
  outcome.path && section('Path', path(outcome, network)),
];

function path({path: hops, link = [], metrics = {}}, network) {
  const links = link.map(name => network.link(name));
  const known = links.length > 0 && links.every(Boolean);
  return [
    known ? el('p', {class: 'route'}, [links[0].from, ...links.map(each => each.to)].join(' → '))
      : el('p', {class: 'route quiet'}, 'The topology does not explain this path.'),
    facts({
      [/^[\d ?]+$/.test(hops) ? 'Labels' : 'Explicit route']: el('code', {}, hops),
      ...Object.fromEntries(Object.entries(KINDS).filter(([kind]) => kind in metrics)
        .map(([kind, {label, show}]) => [label, show(metrics[kind])])),
    }),
  ];
}

export const ends = ({source, destination}, network) =>
  destination && el('span', {}, `${network.nameOf(source)} → ${network.nameOf(destination)}`);

const decisions = list => section('Why', el('ol', {class: 'decisions'},
  list.toSorted((one, other) => other.sequence - one.sequence).map(({action, time, cause = ''}) => el('li', {},
    el('b', {}, format.capitalized(action.replace('-', ' '))),
    el('time', {datetime: time}, format.time(time)),
    el('p', {}, cause)))));
