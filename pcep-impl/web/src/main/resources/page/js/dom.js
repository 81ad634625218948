// The only way by which text reaches the page: as text nodes and attribute values, never as markup.
import {visible} from './text/visible.js';

export const byId = id => document.getElementById(id);

/** Builds an element. An attribute named `on…` is a listener; attributes and children that are absent are left out. */
export function el(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith('on')) {
      element.addEventListener(name.slice(2), value);
    } else if (isPresent(value)) {
      element.setAttribute(name, visible(value === true ? '' : value));
    }
  }
  element.append(...nodes(children));
  return element;
}

/** Replaces content only if it differs, and keeps the focus on the element with the same `data-key`. */
export function fill(parent, ...children) {
  const fresh = nodes(children);
  if (fresh.length === parent.childNodes.length && fresh.every((node, i) => node.isEqualNode(parent.childNodes[i]))) {
    return;
  }
  const key = parent.contains(document.activeElement) && document.activeElement.dataset.key;
  parent.replaceChildren(...fresh);
  if (key) {
    parent.querySelector(`[data-key="${CSS.escape(key)}"]`)?.focus({preventScroll: true});
  }
}

const isPresent = value => value !== undefined && value !== null && value !== false;

const nodes = children => children.flat(Infinity).filter(isPresent)
  .map(child => child instanceof Node ? child : document.createTextNode(visible(child)));
