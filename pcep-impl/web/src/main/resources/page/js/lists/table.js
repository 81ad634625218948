import {el} from '../dom.js';

/** Builds a table that is one stop for the Tab key; the arrow keys, Home and End move within it. */
export function table({columns, rows, key, current, onOpen}) {
  const stop = rows.find(row => key(row) === current) ?? rows[0];
  const [first, ...others] = columns;
  return el('table', {onkeydown: move},
    el('thead', {}, el('tr', {}, columns.map(({title, style}) => el('th', {scope: 'col', class: style}, title)))),
    el('tbody', {}, rows.map(row =>
      el('tr', {'aria-current': key(row) === current && 'true', 'onclick': () => onOpen(row)},
        el('td', {}, el('button', {'class': 'plain', 'data-key': key(row), 'tabindex': row === stop ? 0 : -1},
          first.cell(row))),
        others.map(({cell, style}) => el('td', {class: style}, cell(row)))))));
}

function move(event) {
  const buttons = [...event.currentTarget.querySelectorAll('button')];
  const at = buttons.indexOf(event.target);
  const next = buttons[{ArrowDown: at + 1, ArrowUp: at - 1, Home: 0, End: buttons.length - 1}[event.key]];
  if (next) {
    event.preventDefault();
    next.focus();
  }
}
