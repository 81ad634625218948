import {CONDITIONS, badge} from '../badges.js';
import {Feed} from '../data/feed.js';
import {byId, el, fill} from '../dom.js';
import * as format from '../text/format.js';
import {LSPS, ROUTERS} from './columns.js';
import {table} from './table.js';

const TYPING_MS = 200;

/** The list of LSPs or of routers. The controller searches, filters and pages it. */
export class Lists {
  #network;
  #onOpen;
  #feed = new Feed(page => this.#receive(page));
  #list = LSPS;
  #condition;
  /** Narrows the LSPs to a router's or a connection's: `{label, query}`. */
  #scope;
  #cursors = [];
  #page;
  #counts = {};
  #current;

  /** Calls `onLsp` or `onRouter` with the row that the user opens. */
  constructor(network, {onLsp, onRouter}) {
    this.#network = network;
    this.#onOpen = row => this.#list === LSPS ? onLsp(row) : onRouter(row.address);
    byId('show-lsps').addEventListener('click', () => this.#show(LSPS));
    byId('show-routers').addEventListener('click', () => this.#show(ROUTERS));
    let typing;
    byId('search').addEventListener('input', () => {
      clearTimeout(typing);
      typing = setTimeout(() => this.#ask([]), TYPING_MS);
    });
    this.#show(LSPS);
  }

  /** Shows all the LSPs that a query selects, under a label that removes it again. */
  narrow(label, query) {
    this.#scope = {label, query};
    this.#condition = undefined;
    byId('search').value = '';
    this.#show(LSPS);
  }

  showCounts(counts) {
    this.#counts = counts;
    this.render();
  }

  /** Marks the row with a key as the one that is open. */
  mark(key) {
    this.#current = key;
    this.render();
  }

  render() {
    fill(byId('filters'), this.#list === LSPS && this.#filters());
    fill(byId('rows'), this.#rows());
    fill(byId('pages'), this.#pages());
  }

  #show(list) {
    this.#list = list;
    this.#page = undefined;
    byId('show-lsps').ariaPressed = list === LSPS;
    byId('show-routers').ariaPressed = list === ROUTERS;
    this.#ask([]);
  }

  #query() {
    const filters = this.#list === LSPS && {condition: this.#condition, ...this.#scope?.query};
    return {search: byId('search').value.trim() || undefined, ...filters};
  }

  #ask(cursors) {
    this.#cursors = cursors;
    this.#feed.follow(this.#list.path, {...this.#query(), after: cursors.at(-1)});
    byId('rows').scrollTop = 0;
    this.render();
  }

  #receive(page) {
    if (page.rows.length === 0 && this.#cursors.length > 0) {
      this.#ask(this.#cursors.slice(0, -1));
    } else {
      this.#page = page;
      this.render();
    }
  }

  #filters() {
    const chip = (key, pressed, toggle, ...content) => el('button', {
      'data-key': key,
      'aria-pressed': String(pressed),
      'onclick': () => {
        toggle();
        this.#ask([]);
      },
    }, content);
    return [
      Object.keys(CONDITIONS).filter(name => name === this.#condition || name !== 'up' && this.#counts[name] > 0)
        .map(name => chip(name, name === this.#condition,
          () => this.#condition = name === this.#condition ? undefined : name,
          badge(name, CONDITIONS[name], false), el('b', {}, format.count(this.#counts[name])))),
      this.#scope && chip('scope', true, () => this.#scope = undefined, `${this.#scope.label} ×`),
    ];
  }

  #rows() {
    const {noun, advice, key, columns} = this.#list;
    const empty = (title, text) => el('div', {class: 'empty'}, title && el('h2', {}, title), el('p', {}, text));
    if (!this.#page) {
      return empty(undefined, 'Loading…');
    }
    const {rows} = this.#page;
    if (rows.length > 0) {
      return table({columns: columns(this.#network), rows, key, current: this.#current, onOpen: this.#onOpen});
    }
    return Object.values(this.#query()).some(Boolean)
      ? empty(`No ${noun} matches`, 'Change the search, or remove a filter.') : empty(`No ${noun}s yet`, advice);
  }

  #pages() {
    const {total = 0, before = 0, rows = [], next} = this.#page ?? {};
    const range = rows.length < total && `${format.count(before + 1)}–${format.count(before + rows.length)} of `;
    const turn = (label, enabled, cursors) =>
      el('button', {'data-key': label, 'disabled': !enabled, 'onclick': () => this.#ask(cursors())}, label);
    return [
      el('p', {}, range, format.plural(total, this.#list.noun)),
      range && turn('Previous', before > 0, () => this.#cursors.slice(0, -1)),
      range && turn('Next', next, () => [...new Set([...this.#cursors, this.#page.next])]),
    ];
  }
}
