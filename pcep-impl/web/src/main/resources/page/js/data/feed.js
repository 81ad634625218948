import {read} from './api.js';

const PAUSE_MS = 1000;

const failures = new Map();
const watchers = [];

/** Tells a listener why the page is not up to date, or undefined once it is. */
export const watchFailures = listener => watchers.push(listener);

/** Keeps asking one question while the page is visible, and passes on each answer that differs from the last. */
export class Feed {
  #listener;
  #question;

  constructor(listener) {
    this.#listener = listener;
  }

  async follow(path, query = {}) {
    const question = this.#question = Symbol(path);
    let tag;
    while (question === this.#question) {
      if (!document.hidden) {
        const answer = await read(path, query, tag).catch(failure => ({failure}));
        if (question !== this.#question) {
          return;
        }
        this.#report(answer?.failure);
        if (answer?.data) {
          tag = answer.tag;
          this.#listener(answer.data);
        }
      }
      await new Promise(resolve => setTimeout(resolve, PAUSE_MS));
    }
  }

  stop() {
    this.#question = undefined;
    failures.delete(this);
  }

  #report(failure) {
    if (failure) {
      failures.set(this, failure.message);
    } else {
      failures.delete(this);
    }
    watchers.forEach(watcher => watcher([...failures.values()][0]));
  }
}
