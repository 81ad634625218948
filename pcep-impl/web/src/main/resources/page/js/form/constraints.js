import {el} from '../dom.js';
import {KINDS} from '../text/kinds.js';
import * as parse from '../text/parse.js';
import {choiceField, textField} from './field.js';

const atMost = (kind, example, read) =>
  ({label: `${KINDS[kind].label} at most`, example, read: text => ({max: read(text)})});

/** Reads masks written as in `exclude-any 0x4, include-all 1`. */
const masks = text => Object.fromEntries(parse.list(text).map(item => {
  const [, leaf, mask] = item.match(/^(exclude-any|include-any|include-all)[ =]+(\S+)$/) ?? [];
  if (!leaf) {
    throw new RangeError('write exclude-any, include-any or include-all, each with a mask');
  }
  return [leaf, parse.whole()(mask)];
}));

/** Sorts names into links, SRLGs written as in `srlg 7`, and nodes. */
function avoided(text, network) {
  const parts = {};
  for (const item of parse.list(text)) {
    const srlg = item.match(/^srlg[ =]+(\S+)$/i)?.[1];
    const leaf = srlg ? 'srlg' : network.link(item) ? 'link' : 'node';
    parts[leaf] = [...parts[leaf] ?? [], srlg ? parse.whole()(srlg) : item];
  }
  return parts;
}

const INPUTS = {
  'bandwidth': {label: 'Bandwidth', example: '2G', read: text => ({min: parse.bandwidth(text)})},
  'delay': atMost('delay', '12ms', parse.delay),
  'delay-variation': atMost('delay-variation', '500us', parse.delay),
  'loss': atMost('loss', '0.1%', parse.percent),
  'te-metric': atMost('te-metric', '100', parse.whole()),
  'igp-metric': atMost('igp-metric', '100', parse.whole()),
  'hop-count': atMost('hop-count', '4', parse.whole()),
  'affinity': {label: 'Affinity', example: 'exclude-any 0x4', read: masks},
  'exclude': {label: 'Avoid', example: 'node, link, srlg 7', read: avoided},
  'include': {label: 'Pass through', example: 'node, node', read: text => ({node: parse.list(text)})},
  'disjoint': {label: 'Link-disjoint in the group', example: 'pair', read: group => ({group})},
  'msd': atMost('msd', '5', parse.whole(0, 255)),
};

/** The constraints of the form: a row for each, and a menu that adds one. An empty row asks for nothing. */
export function constraintFields(network) {
  const rows = new Map();
  const list = el('div');
  const menu = el('select', {'name': 'kind', 'aria-label': 'Kind of constraint to add'});
  const adder = el('button', {type: 'button', onclick: () => add(menu.value).focus()}, 'Add');

  function offerTheRest() {
    menu.replaceChildren(...Object.keys(INPUTS).filter(kind => !rows.has(kind))
      .map(kind => el('option', {value: kind}, KINDS[kind].label)));
    adder.disabled = menu.disabled = menu.length === 0;
  }

  function add(kind) {
    const {label, example, read} = INPUTS[kind];
    const value = textField(label, {name: kind, placeholder: `e.g. ${example}`}, text => read(text, network));
    const strictness = choiceField('Strictness', `${kind}-strictness`, {required: 'Required', optional: 'Optional'});
    const priority = textField('Priority', {name: `${kind}-priority`, placeholder: '0', disabled: true},
      parse.whole(0, 255));
    const isOptional = () => strictness.read() === 'optional';
    strictness.control.addEventListener('change', () => priority.control.disabled = !isOptional());
    const row = el('div', {'class': 'constraint', 'role': 'group', 'aria-label': label},
      value.element, strictness.element, priority.element,
      el('button', {'type': 'button', 'aria-label': `Remove ${label}`, 'onclick': remove}, '×'));

    function remove() {
      rows.delete(kind);
      row.remove();
      offerTheRest();
      menu.focus();
      list.dispatchEvent(new Event('input', {bubbles: true}));
    }

    rows.set(kind, () => {
      const asked = value.read();
      return asked && {...asked, optional: isOptional(), priority: isOptional() ? priority.read() : undefined};
    });
    list.append(row);
    offerTheRest();
    return value.control;
  }

  add('bandwidth');
  add('delay');
  return {
    element: el('div', {}, list, el('div', {class: 'adder'}, menu, adder)),
    read: () => Object.fromEntries([...rows].map(([kind, read]) => [kind, read()])),
  };
}
