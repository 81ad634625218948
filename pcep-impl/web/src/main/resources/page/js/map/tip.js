// What the map says of the node or the connection under the pointer.
import {isDown} from '../data/network.js';
import {el} from '../dom.js';
import * as format from '../text/format.js';

const joined = (...parts) => parts.filter(Boolean).join(' · ');

export const nodeTip = node => [
  el('b', {}, node.name),
  el('p', {class: 'quiet'}, joined(node['router-id'], node['node-sid'] && `SID ${node['node-sid']}`)),
];

export const connectionTip = (connection, network) => connection.map(link => {
  const {reserved, lsps} = network.load(link);
  return el('p', {}, el('b', {}, `${link.from} → ${link.to}`), el('small', {}, joined(
    link.name,
    isDown(link) && 'down',
    `${format.bandwidth(reserved)} ${link.bandwidth ? `of ${format.bandwidth(link.bandwidth)}` : 'reserved'}`,
    format.plural(lsps, 'LSP'),
    link.delay !== undefined && format.delay(link.delay))));
});
