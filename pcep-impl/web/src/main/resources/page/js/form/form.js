import {badge} from '../badges.js';
import {invoke} from '../data/api.js';
import {el, fill} from '../dom.js';
import {ends, explanation, reasons} from '../panels/outcome.js';
import {heading, note} from '../panels/parts.js';
import {FieldError} from './field.js';
import {requestFields} from './request.js';

const VERDICTS = {
  'satisfied': ['up', 'Meets every constraint'],
  'relaxed': ['relaxed', 'Fits if relaxed'],
  'no-path': ['down', 'No path'],
  'rejected': ['down', 'Rejected'],
};

/** Previews a request on the map, then creates it. An edit withdraws the preview. */
export function formPanel({network, map, status, close, openLsp}) {
  const fields = requestFields(network);
  const result = el('div', {id: 'result', role: 'status'});
  const previewButton = el('button', {type: 'submit', class: 'primary'}, 'Preview');
  const createButton = el('button', {type: 'button', disabled: true, onclick: () => create(previewed)}, 'Create');
  const element = el('form', {novalidate: true, onsubmit: preview, oninput: () => show()},
    heading('New LSP', close),
    el('p', {class: 'quiet'}, 'Type the two ends, or click them on the map.'),
    fields.element,
    el('div', {class: 'actions'}, previewButton, createButton),
    result);
  let previewed;
  let edition = 0;

  /** Replaces the result, and outdates any answer that is on its way. */
  function show(content, chosen, creatable) {
    edition++;
    previewed = creatable;
    createButton.disabled = !creatable;
    createButton.classList.toggle('primary', Boolean(creatable));
    previewButton.classList.toggle('primary', !creatable);
    element.querySelector('[aria-invalid]')?.removeAttribute('aria-invalid');
    fill(result, content);
    map.choose(chosen);
    result.scrollIntoView({block: 'nearest'});
  }

  function showOutcome(request, outcome) {
    const [condition, verdict] = VERDICTS[outcome.status];
    const chosen = {...outcome, source: request.source ?? request.pcc, destination: request.destination};
    show([
      el('p', {class: 'lead'}, badge(condition, verdict, true), ends(chosen, network)),
      reasons(outcome, condition),
      explanation(request.constraints, outcome, network),
    ], chosen, condition === 'down' ? undefined : request);
  }

  function showFailure(failure) {
    show(note('down', failure.message));
    if (failure instanceof FieldError) {
      failure.control.closest('details')?.setAttribute('open', '');
      failure.control.ariaInvalid = true;
      failure.control.focus();
    }
  }

  async function preview(event) {
    event.preventDefault();
    show(el('p', {class: 'quiet'}, 'Computing…'));
    const asked = edition;
    const isWanted = () => asked === edition && element.isConnected;
    try {
      const request = fields.read();
      const {pcc, source = pcc, destination, objective, constraints, 'path-setup-type': setupType} = request;
      const outcome = await invoke('compute-path',
        {pcc, source, destination, objective, constraints, 'path-setup-type': setupType});
      if (isWanted()) {
        showOutcome(request, outcome);
      }
    } catch (failure) {
      if (isWanted()) {
        showFailure(failure);
      }
    }
  }

  async function create(request) {
    show(el('p', {class: 'quiet'}, 'Waiting for the router…'));
    fields.element.inert = previewButton.disabled = true;
    const answer = await invoke('create-lsp', request).catch(failure => ({failure}));
    fields.element.inert = previewButton.disabled = false;
    if (!element.isConnected) {
      return;
    }
    if (answer.failure) {
      showFailure(answer.failure);
    } else if (answer.status in VERDICTS) {
      showOutcome(request, answer);
    } else {
      openLsp({pcc: request.pcc, name: request.name, 'plsp-id': answer['plsp-id']}).focus();
      return;
    }
    previewButton.focus();
  }

  return {element, render: () => fields.suggest(status.connected), pick: fields.pick};
}
