// Asked beside achieved, for each constraint of an LSP or a preview.
import {badge} from '../badges.js';
import {el} from '../dom.js';
import {KINDS} from '../text/kinds.js';
import {grid} from './parts.js';

export function constraintTable(constraints, outcome) {
  const find = (list, kind) => outcome[list]?.find(entry => entry.kind === kind);
  const rows = Object.keys(KINDS).flatMap(kind => {
    const [relaxed, violating, blocking] = ['relaxed', 'violating', 'blocking'].map(list => find(list, kind));
    const constraint = constraints?.[kind];
    const entry = violating ?? relaxed ?? blocking;
    if (!constraint && !entry) {
      return [];
    }
    const asked = [
      [KINDS[kind].label, constraint && el('small', {}, strictness(constraint))],
      constraint ? KINDS[kind].asked(constraint) : KINDS[kind].show?.(entry.requested),
    ];
    if (violating) {
      return [[...asked, [missed(violating, 'violating'), feasible(blocking)], badge('violating', 'Violated')]];
    }
    if (relaxed) {
      const by = relaxed.by === 'pcc' && el('small', {}, 'by the router');
      return [[...asked, missed(relaxed, 'relaxed'), [badge('relaxed'), by]]];
    }
    if (blocking) {
      return [[...asked, feasible(blocking) ?? '–', badge('down', 'Blocks')]];
    }
    return [[...asked, ...outcome.link ? [met(kind, constraint, outcome), badge('up', 'Met')] : ['–', '']]];
  });
  return rows.length > 0 ? grid('constraints', ['Constraint', 'Asked', 'Achieved', 'Result'], rows)
    : el('p', {class: 'quiet'}, 'None: any path will do.');
}

const strictness = ({optional, priority}) =>
  optional ? `optional${priority ? `, priority ${priority}` : ''}` : 'required';

function met(kind, constraint, {path = '', metrics = {}}) {
  const value = {bandwidth: constraint.min, msd: path.split(' ').length}[kind] ?? metrics[kind];
  return value === undefined ? 'as asked' : KINDS[kind].show(value);
}

function missed({kind, requested, achieved, offending = []}, condition) {
  const {show} = KINDS[kind];
  const stressed = text => el('span', {class: `missed is-${condition}`}, text);
  if (achieved === undefined) {
    return stressed('unknown');
  }
  if (!show) {
    return [stressed(`${achieved} at fault`), el('small', {}, offending.join(', '))];
  }
  const excess = achieved - requested;
  return [stressed(show(achieved)), el('small', {}, `${show(Math.abs(excess))} ${excess > 0 ? 'over' : 'under'}`)];
}

function feasible(blocking) {
  const value = blocking?.['feasible-at'];
  const show = value !== undefined && KINDS[blocking.kind].show;
  return show ? el('small', {}, `a path exists at ${show(value)}`) : undefined;
}
