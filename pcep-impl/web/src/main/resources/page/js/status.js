import {badge} from './badges.js';
import {watchFailures} from './data/feed.js';
import {byId, el, fill} from './dom.js';
import * as format from './text/format.js';

/** The bar at the top: the sums, whether the page is up to date, and what is wrong if it is not. */
export class Status {
  /** The addresses of the routers that have a session. */
  connected = [];

  #listen;
  #failure;
  #failingSince;

  constructor() {
    watchFailures(failure => {
      this.#failure = failure;
      this.#failingSince = failure && (this.#failingSince ?? Date.now());
      this.#render();
    });
  }

  show({listen, routers, connected, lsps}) {
    this.connected = connected;
    this.#listen = listen;
    const away = routers - connected.length;
    fill(byId('summary'), [
      `${format.plural(connected.length, 'router')} connected${away > 0 ? `, ${format.count(away)} away` : ''}`,
      format.plural(lsps, 'LSP'),
      listen.port && `PCEP on ${listen.address} port ${listen.port}`,
    ].filter(Boolean).join(' · '));
    this.#render();
  }

  #render() {
    fill(byId('live'), this.#failure ? badge('down', 'Out of date') : badge('up', 'Live'));
    fill(byId('trouble'), [
      this.#failure && `The page has not been updated since ${format.time(this.#failingSince)}: ${this.#failure}. `
        + 'It keeps trying.',
      this.#listen?.error && `Leeway cannot listen as configured: ${this.#listen.error}`,
      this.#listen && !this.#listen.port && !this.#listen.error && 'Leeway is not listening for routers.',
    ].filter(Boolean).map(sentence => el('p', {}, sentence)));
  }
}
