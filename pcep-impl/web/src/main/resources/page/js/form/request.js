import {el, fill} from '../dom.js';
import {section} from '../panels/parts.js';
import * as parse from '../text/parse.js';
import {visible} from '../text/visible.js';
import {constraintFields} from './constraints.js';
import {choiceField, textField} from './field.js';

const ACCEPT_DOWN = {
  'binding-unavailable': 'the binding SID is in use',
  'path-unresolved': 'a hop cannot be resolved',
  'sbfd-exhausted': 'no S-BFD session is free',
};

/** The fields of a request for an LSP. `read` returns the input of create-lsp, or throws a FieldError. */
export function requestFields(network) {
  function address(text) {
    const found = network.nodes.find(node => visible(node.name) === text)
      ?? network.nodes.find(node => node.name.toLowerCase() === text.toLowerCase());
    if (!found?.['router-id'] && !/^(\d+(\.\d+){3}|[\da-f]*:[\da-f:.]+)$/i.test(text)) {
      throw new RangeError('write the name of a node that has a router-id, or an IP address');
    }
    return found?.['router-id'] ?? text;
  }

  const fields = {
    'pcc': textField('Router', {name: 'pcc', list: 'routers', required: true}, address),
    'destination': textField('To', {name: 'destination', list: 'nodes', required: true}, address),
    'name': textField('Name', {name: 'name', maxlength: 255, required: true}),
    'objective': choiceField('Minimise', 'objective',
      {'te-metric': 'TE metric', 'igp-metric': 'IGP metric', 'delay': 'Delay', 'hop-count': 'Hops'}),
    'constraints': constraintFields(network),
    'source': textField('From', {name: 'source', list: 'nodes', placeholder: 'the router’s address'}, address),
    'path-setup-type': choiceField('Path setup', 'path-setup-type', {'sr-mpls': 'SR-MPLS', 'rsvp-te': 'RSVP-TE'}),
    'color': textField('Colour', {name: 'color'}, parse.whole(1)),
    'binding-sid': textField('Binding SID', {name: 'binding-sid'}, parse.whole(16, 2 ** 20 - 1)),
  };
  const failures = Object.keys(ACCEPT_DOWN).map(value => el('input', {type: 'checkbox', value}));
  const pair = (...names) => el('div', {class: 'pair'}, names.map(name => fields[name].element));
  const [routers, nodes] = ['routers', 'nodes'].map(id => el('datalist', {id}));

  return {
    element: el('div', {},
      pair('pcc', 'destination'),
      pair('name', 'objective'),
      section('Constraints', fields.constraints.element),
      el('details', {}, el('summary', {}, 'More options'),
        pair('source', 'path-setup-type'),
        pair('color', 'binding-sid'),
        section('Create it down if',
          failures.map(box => el('label', {class: 'check'}, box, ACCEPT_DOWN[box.value])))),
      routers, nodes),

    read() {
      const accepted = failures.filter(box => box.checked).map(box => box.value);
      return {
        ...Object.fromEntries(Object.entries(fields).map(([name, field]) => [name, field.read()])),
        'accept-down': accepted.length > 0 ? accepted : undefined,
      };
    },

    /** Suggests the routers that are connected, and the nodes of the topology. */
    suggest(connected) {
      const option = at => el('option', {value: network.nameOf(at)}, at);
      fill(routers, connected.toSorted().map(option));
      fill(nodes, network.nodes.map(node => node['router-id']).filter(Boolean).map(option));
    },

    /** Takes a node as the router if there is none yet, and otherwise as the destination. */
    pick(node) {
      const {control} = fields.pcc.control.value ? fields.destination : fields.pcc;
      control.value = visible(node.name);
      control.dispatchEvent(new Event('input', {bubbles: true}));
    },
  };
}
