import {sessionBadge} from '../badges.js';
import {Feed} from '../data/feed.js';
import {el, fill} from '../dom.js';
import * as format from '../text/format.js';
import {facts, grid, heading, note, section} from './parts.js';

const flag = value => value ? 'yes' : el('span', {class: 'quiet'}, 'no');

const several = show => (values = []) =>
  values.length > 0 ? values.map(show).sort().map(value => el('div', {}, value)) : '–';

const CAPABILITIES = [
  ['stateful', 'Stateful', flag],
  ['update', 'Update', flag],
  ['pce-initiated', 'Initiate', flag],
  ['relax', 'Relax', flag],
  ['down', 'Create down', flag],
  ['path-setup-type', 'Path setup', several(format.setupType)],
  ['msd', 'Most labels', value => value ?? '–'],
  ['association-type', 'Associations', several(type => ({2: 'disjoint', 6: 'SR Policy'})[type] ?? type)],
];

const MESSAGES = ['PCRpt', 'PCUpd', 'PCInitiate', 'PCReq', 'PCRep', 'PCErr', 'PCNtf', 'Keepalive', 'Unknown', 'Corrupt'];

/** One router's session, followed while the panel is open. */
export function routerPanel({network, map, lists, close}, address) {
  const element = el('div');
  let page;
  const feed = new Feed(answer => {
    page = answer;
    render();
  });

  function render() {
    const router = page?.rows.find(row => row.address === address);
    const name = network.nameOf(address);
    fill(element, heading(name, close), !router
      ? el('p', {class: 'quiet'}, page ? `No router has connected from ${address}.` : 'Loading…')
      : [
        el('p', {class: 'lead'}, sessionBadge(router.session), name !== address && address),
        el('div', {class: 'actions'}, el('button', {
          'data-key': 'lsps',
          'onclick': () => lists.narrow(`On ${name}`, {pcc: address}),
        }, `List its ${format.plural(router.lsps, 'LSP')}`)),
        router.session ? session(router.session)
          : note('down', 'Its LSPs stay, and keep their bandwidth, until the state timeout'),
      ]);
  }

  map.choose({source: address});
  feed.follow('routers', {search: address});
  return {element, render, key: address, stop: () => feed.stop()};
}

function session(state) {
  const timers = side => `keepalive ${state[`${side}keepalive-timer`]} s, dead ${state[`${side}dead-timer`]} s`;
  const counter = (message, direction) => {
    const value = state.statistics?.[`${message.toLowerCase()}-${direction}`];
    return value === undefined ? '' : format.count(value);
  };
  return [
    section('Capabilities', grid(undefined, ['Capability', 'Leeway', 'Router', 'In force'],
      CAPABILITIES.map(([leaf, label, show]) =>
        [label, ...['advertised', 'received', 'negotiated'].map(side => show(state[side]?.[leaf]))]))),
    section('Session', facts({
      'Up since': format.time(state['session-creation']),
      'Dialect': state.dialect,
      'Leeway’s timers': timers(''),
      'Router’s timers': timers('peer-'),
    })),
    section('Messages', grid(undefined, ['Type', 'Received', 'Sent'],
      MESSAGES.map(message => [message, counter(message, 'rcvd'), counter(message, 'sent')])
        .filter(([, ...counts]) => counts.some(count => count && count !== '0')))),
  ];
}
