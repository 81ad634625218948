import {lspBadges} from '../badges.js';
import {invoke} from '../data/api.js';
import {Feed} from '../data/feed.js';
import {el, fill} from '../dom.js';
import {LSPS} from '../lists/columns.js';
import * as format from '../text/format.js';
import {ends, explanation, reasons} from './outcome.js';
import {facts, heading, note, section} from './parts.js';

/** One LSP, followed while the panel is open. */
export function lspPanel({network, map, close}, {pcc, name = '', 'plsp-id': plspId}) {
  const element = el('div');
  let lsp;
  let deletion = {};
  const feed = new Feed(answer => {
    lsp = answer;
    map.choose(lsp);
    render();
  });

  function render() {
    fill(element, heading(name || `PLSP-ID ${plspId}`, close), lsp?.conditions ? details()
      : el('p', {class: 'quiet'}, lsp ? `There is no such LSP on ${network.nameOf(pcc)} now.` : 'Loading…'));
  }

  function details() {
    const missing = lsp.conditions.includes('missing');
    return [
      el('p', {class: 'lead'}, el('span', {}, lspBadges(lsp)), ends(lsp, network)),
      lsp.stale && note('missing', 'The router is away or synchronising, so this is what it last reported'),
      reasons(lsp, lsp.conditions[0]),
      (!missing || lsp.blocking) && explanation(lsp.constraints, lsp, network),
      section('On the router', facts({
        'Router': pcc,
        'Request': lsp.status,
        'PLSP-ID': lsp['plsp-id'],
        'Control': !missing
          && `${lsp.initiated ? 'created by Leeway' : 'the router’s own'}, ${lsp.delegated ? '' : 'not '}delegated`,
        'Setup': lsp['path-setup-type'] && format.setupType(lsp['path-setup-type']),
        'Colour': lsp.color,
        'Binding SID': lsp['binding-sid'],
      })),
      (lsp.initiated || missing) && deleteControls(),
    ];
  }

  function deleteControls() {
    const button = (label, key, style, onclick) => el('button', {'class': style, 'data-key': key, onclick}, label);
    const become = state => {
      deletion = state;
      render();
    };
    const remove = async () => {
      become({busy: true});
      const answer = await invoke('delete-lsp', {pcc, name}).catch(failure => ({reason: failure.message}));
      if (answer.status === 'deleted' && element.isConnected) {
        close();
      } else {
        become({answer});
      }
    };
    return [
      el('div', {class: 'actions'}, deletion.busy ? 'Deleting…' : deletion.asked
        ? [button('Keep it', 'delete', '', () => become({})), button('Delete for good', 'sure', 'danger', remove)]
        : button('Delete…', 'delete', 'danger', () => become({asked: true}))),
      deletion.answer && el('div', {role: 'alert'}, reasons(deletion.answer, 'down')),
    ];
  }

  feed.follow('lsp', {pcc, name, 'plsp-id': plspId});
  return {element, render, key: LSPS.key({pcc, name: name || undefined}), stop: () => feed.stop()};
}
