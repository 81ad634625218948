// Pieces that the panels share.
import {el} from '../dom.js';
import {capitalized} from '../text/format.js';

export const heading = (title, onClose) => el('header', {}, el('h2', {}, title),
  onClose && el('button', {'type': 'button', 'data-key': 'close', 'aria-keyshortcuts': 'Escape', 'onclick': onClose},
    'Close'));

export const section = (title, ...content) => el('section', {}, el('h3', {}, title), content);

/** Sets a sentence off, in the colour of a condition. */
export const note = (condition, sentence) =>
  el('p', {class: `note is-${condition}`}, capitalized(sentence), /[.?]$/.test(sentence) ? '' : '.');

/** Lists names and values, leaving out those without a value. */
export const facts = values => el('dl', {class: 'facts'}, Object.entries(values)
  .filter(([, value]) => value !== undefined && value !== false)
  .map(([name, value]) => [el('dt', {}, name), el('dd', {}, value)]));

export const grid = (style, titles, rows) => el('table', {class: style},
  el('thead', {}, el('tr', {}, titles.map(title => el('th', {scope: 'col'}, title)))),
  el('tbody', {}, rows.map(cells => el('tr', {}, cells.map(cell => el('td', {}, cell))))));
