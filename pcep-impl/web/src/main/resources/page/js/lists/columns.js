// What the two lists show. The first column names a row, and is the button that opens it.
import {lspBadges, sessionBadge} from '../badges.js';
import {el} from '../dom.js';
import * as format from '../text/format.js';
import {KINDS} from '../text/kinds.js';

const shown = (value, show) => value === undefined ? el('span', {class: 'quiet'}, '–') : show(value);

const missed = lsp => [...lsp.violating ?? [], ...lsp.relaxed ?? []].map(miss => KINDS[miss.kind].label).join(', ');

const extensions = ({update, relax, down, 'pce-initiated': initiated}) =>
  [update && 'update', initiated && 'initiate', relax && 'relax', down && 'down'].filter(Boolean).join(', ');

export const LSPS = {
  path: 'lsps',
  noun: 'LSP',
  advice: 'An LSP appears here when a router reports it, or when you create one with New LSP.',
  key: lsp => JSON.stringify([lsp.pcc, lsp.name]),
  columns: network => [
    {title: 'Name', cell: lsp => lsp.name || `PLSP-ID ${lsp['plsp-id']}`},
    {title: 'Condition', style: 'wide', cell: lspBadges},
    {
      title: 'From and to',
      style: 'wide',
      cell: lsp => [network.nameOf(lsp.source ?? lsp.pcc), lsp.destination && ` → ${network.nameOf(lsp.destination)}`],
    },
    {title: 'Misses', cell: lsp => shown(missed(lsp) || undefined, String)},
    {title: 'Bandwidth', style: 'number', cell: lsp => shown(lsp.constraints?.bandwidth?.min, format.bandwidth)},
    {title: 'Delay', style: 'number', cell: lsp => shown(lsp.metrics?.delay, format.delay)},
  ],
};

export const ROUTERS = {
  path: 'routers',
  noun: 'router',
  advice: 'A router appears here when it opens a PCEP session to Leeway.',
  key: router => router.address,
  columns: network => [
    {title: 'Address', cell: router => router.address},
    {title: 'Node', cell: router => shown(network.nodeAt(router.address)?.name, String)},
    {title: 'Session', cell: router => sessionBadge(router.session)},
    {title: 'Capabilities in force', style: 'wider', cell: router => shown(router.session?.negotiated, extensions)},
    {
      title: 'Path setup',
      style: 'wide',
      cell: router => shown(router.session?.negotiated?.['path-setup-type'],
        types => types.map(format.setupType).sort().join(', ')),
    },
    {title: 'LSPs', style: 'number', cell: router => format.count(router.lsps)},
  ],
};
