import {el} from './dom.js';

/** The conditions of an LSP, the gravest first. */
export const CONDITIONS = {
  'violating': 'Violating',
  'down': 'Down',
  'missing': 'Not on router',
  'held-down': 'Held down',
  'relaxed': 'Relaxed',
  'pending': 'Coming up',
  'up': 'Up',
};

const CALM = ['up', 'pending'];

/** Shows a word in the shape and colour of a condition. */
export const badge = (condition, word = CONDITIONS[condition], loud = !CALM.includes(condition)) =>
  el('span', {class: `badge is-${condition}${loud ? ' loud' : ''}`}, word);

export const lspBadges = lsp =>
  [lsp.conditions.map(condition => badge(condition)), lsp.stale && badge('missing', 'Stale')];

export function sessionBadge(session) {
  if (!session) {
    return badge('down', 'Away');
  }
  return session.synchronized ? badge('up') : badge('pending', 'Synchronising');
}
