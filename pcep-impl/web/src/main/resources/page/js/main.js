// Joins the map, the lists and the panel. A panel is `{element, render, key?, stop?, pick?}`.
import {Feed} from './data/feed.js';
import {Network} from './data/network.js';
import {byId} from './dom.js';
import {formPanel} from './form/form.js';
import {Lists} from './lists/lists.js';
import {NetworkMap} from './map/map.js';
import {lspPanel} from './panels/lsp.js';
import {networkPanel} from './panels/network.js';
import {routerPanel} from './panels/router.js';
import {Status} from './status.js';

const network = new Network();
const status = new Status();
const lists = new Lists(network, {onLsp: openLsp, onRouter: openRouter});
const map = new NetworkMap(network, {onNode: clickNode, onConnection: openConnection});
const page = {network, status, lists, map, close, openLsp, openConnection};
let panel;

/** Replaces the panel, and puts what it shows into the address so that it can be passed on. */
function open(makePanel, place = {}) {
  panel?.stop?.();
  map.choose();
  panel = makePanel();
  panel.render();
  byId('panel').replaceChildren(panel.element);
  byId('panel').scrollTop = 0;
  lists.mark(panel.key);
  history.replaceState(null, '', `#${new URLSearchParams(place)}`);
  return byId('panel');
}

function openLsp(lsp) {
  return open(() => lspPanel(page, lsp), {pcc: lsp.pcc, name: lsp.name ?? ''});
}

function openRouter(address) {
  return open(() => routerPanel(page, address), {pcc: address});
}

function openForm() {
  if (!panel.pick) {
    open(() => formPanel(page));
  }
  panel.element.querySelector('input').focus();
}

function openConnection([link, reverse]) {
  lists.narrow(`Over ${link.from} ${reverse ? '–' : '→'} ${link.to}`, {link: link.name, reverse: reverse?.name});
}

function clickNode(node) {
  if (panel.pick) {
    panel.pick(node);
  } else if (node['router-id']) {
    openRouter(node['router-id']);
  }
}

function close() {
  const hadFocus = byId('panel').contains(document.activeElement);
  const row = byId('rows').querySelector('[aria-current] button');
  if (hadFocus) {
    (row ?? byId('new')).focus();
  }
  open(() => networkPanel(page));
}

function followAddress() {
  const {pcc, name} = Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
  if (!pcc) {
    close();
  } else if (name === undefined) {
    openRouter(pcc);
  } else {
    openLsp({pcc, name});
  }
}

function shortcut(event) {
  const typing = event.target.matches('input, select');
  // In a field that holds something, Escape is meant for its suggestions and must not lose the form.
  const action = event.key === 'Escape' ? !(typing && event.target.value) && close
    : !typing && {'/': () => byId('search').focus(), 'n': openForm}[event.key?.toLowerCase()];
  if (action && !event.ctrlKey && !event.metaKey && !event.altKey) {
    event.preventDefault();
    action();
  }
}

followAddress();
addEventListener('hashchange', followAddress);
addEventListener('keydown', shortcut);
byId('new').addEventListener('click', openForm);

new Feed(topology => {
  network.setTopology(topology);
  map.draw();
  lists.render();
  panel.render();
}).follow('topology');

new Feed(overview => {
  network.setLoads(overview.loads);
  status.show(overview);
  map.showState(overview.connected);
  lists.showCounts(overview.conditions);
  panel.render();
}).follow('overview');
