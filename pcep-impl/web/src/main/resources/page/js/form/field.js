import {el} from '../dom.js';

/** What is wrong with a field. */
export class FieldError extends Error {
  constructor(control, message, cause) {
    super(message, {cause});
    this.control = control;
  }
}

function field(label, control, read) {
  return {element: el('label', {}, el('span', {}, label), control), control, read};
}

/** A line of text. `read` returns what `parse` makes of it, or undefined if it is empty and may be. */
export function textField(label, attributes, parse = text => text) {
  const input = el('input', {autocomplete: 'off', spellcheck: 'false', ...attributes});
  return field(label, input, () => {
    const text = input.value.trim();
    if (!text && input.required) {
      throw new FieldError(input, `${label}: fill this in`);
    }
    try {
      return text ? parse(text) : undefined;
    } catch (cause) {
      throw new FieldError(input, `${label}: ${cause.message}`, cause);
    }
  });
}

/** A choice among values, each with its label. */
export function choiceField(label, name, options) {
  const select = el('select', {name}, Object.entries(options).map(([value, text]) => el('option', {value}, text)));
  return field(label, select, () => select.value);
}
