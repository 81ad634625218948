import {badge} from '../badges.js';
import {isDown} from '../data/network.js';
import {el, fill} from '../dom.js';
import * as format from '../text/format.js';
import {heading, section} from './parts.js';

const MAX_LINKS = 10;

/** What the panel shows while nothing is chosen: the links that need a look. */
export function networkPanel({network, openConnection}) {
  const element = el('div');

  const item = (connection, name, ...content) => el('li', {},
    el('button', {'class': 'plain', 'data-key': name, 'onclick': () => openConnection(connection)},
      el('span', {}, name), content));

  function downItem(connection) {
    const down = connection.filter(isDown);
    return item(connection, `${down[0].from} ${down.length > 1 ? '–' : '→'} ${down[0].to}`, badge('down'));
  }

  function loadItem({link, reserved, share, level}) {
    const bar = el('i');
    bar.style.width = `${Math.round(Math.min(share, 1) * 100)}%`;
    bar.style.setProperty('--fill', `var(--load-${level})`);
    return item([link], `${link.from} → ${link.to}`,
      el('span', {class: 'quiet'}, format.bandwidth(reserved), share > 0 && ` · ${format.share(share)}`),
      el('span', {class: 'track'}, bar));
  }

  function render() {
    const down = network.connections.filter(connection => connection.some(isDown));
    const loaded = network.links.map(link => ({link, ...network.load(link)})).filter(load => load.reserved > 0)
      .sort((one, other) => other.share - one.share || other.reserved - one.reserved);
    const list = (entries, show) => el('ul', {class: 'links'}, entries.slice(0, MAX_LINKS).map(show));
    fill(element,
      heading('Network'),
      el('p', {class: 'quiet'},
        `${format.plural(network.nodes.length, 'node')} and ${format.plural(network.connections.length, 'connection')}. `,
        'Choose an LSP to see its path, and what it asked for beside what it got.'),
      down.length > 0 && section(`Links down (${format.count(down.length)})`, list(down, downItem)),
      section('Busiest links',
        loaded.length > 0 ? list(loaded, loadItem) : el('p', {class: 'quiet'}, 'No bandwidth is reserved.')));
  }

  return {element, render};
}
