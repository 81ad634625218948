import {FONT_PX, MAX_WIDTH_PX, SIDES} from './labels.js';

/** The width of a line at each level of load, the lightest first. */
export const LOAD_PX = {idle: 1.8, light: 3, busy: 4.5, full: 6};

/**
 * Returns Cytoscape's stylesheet. Sizes are divided by the zoom so that they stay the same on the screen, and marks
 * shrink with the room that the nodes have, a number from 0 to 1.
 */
export function stylesheet(zoom, room) {
  const page = getComputedStyle(document.body);
  const colour = name => page.getPropertyValue(`--${name}`).trim();
  const px = size => size / zoom;
  const mark = size => px(size * Math.max(0.6, room));
  const dot = size => ({width: px(size), height: px(size)});
  const load = ([level, width]) => [`edge.${level}`, {'line-color': colour(`load-${level}`), 'width': mark(width)}];
  // A tiny grey node would break a loaded line, which would then pass for one that is down.
  const joint = ([level, width]) => [`node.${level}`,
    {'background-color': colour(`load-${level}`), 'border-width': 0, 'width': mark(width), 'height': mark(width)}];
  const text = {
    'font-family': page.fontFamily,
    'font-size': px(FONT_PX),
    'text-outline-color': colour('card'),
    'text-outline-width': px(2),
    'overlay-opacity': 0,
  };
  const arrow = end => [`edge.to-${end}`, {
    [`mid-${end}-arrow-shape`]: 'triangle',
    [`mid-${end}-arrow-color`]: colour('accent'),
    // Cytoscape's arrows have a least size, which does not follow the zoom.
    'arrow-scale': edge => mark(40) / Math.max(29, (edge.numericStyle('width') * 13.37) ** 0.9),
  }];
  return [
    ['core', {'active-bg-opacity': 0}],
    ['node', {
      ...text,
      ...dot(10 * Math.max(0.15, room)),
      'color': colour('quiet'),
      // Tiny rings would make the links between them look dashed.
      'background-color': colour(room < 0.4 ? 'load-idle' : 'card'),
      'border-color': colour('quiet'),
      'border-width': px(1.5 * room),
      'text-max-width': px(MAX_WIDTH_PX),
      'text-wrap': 'ellipsis',
    }],
    ...Object.entries(SIDES).map(([side, {x, y}]) => [`node.${side}`, {
      'label': 'data(label)',
      'text-halign': ['left', 'center', 'right'][x + 1],
      'text-valign': ['top', 'center', 'bottom'][y + 1],
      'text-margin-x': px(5 * x),
      'text-margin-y': px(5 * y),
      'z-index': 1,
    }]),
    ['node.connected', {'background-color': colour('quiet')}],
    ...room < 0.4 ? Object.entries(LOAD_PX).slice(1).map(joint) : [],
    ['node.path', {
      'color': colour('ink'),
      'background-color': colour('card'),
      'border-color': colour('accent'),
      'border-width': mark(2.5),
      'z-index': 2,
    }],
    ['node.path.connected', {'background-color': colour('accent')}],
    ['node.end', {...dot(14), 'font-weight': 'bold', 'z-index': 3}],
    ['edge', {...text, 'curve-style': 'bezier', 'control-point-step-size': px(16 * room)}],
    ...Object.entries(LOAD_PX).map(load),
    ['edge.down', {
      'line-color': colour('bad'),
      'line-style': 'dashed',
      'line-dash-pattern': [px(5), px(4)],
      'width': px(2),
      'color': colour('bad'),
      'label': room < 1 ? '×' : 'down',
      'z-index': 1,
    }],
    ['edge.path', {
      'underlay-color': colour('accent'),
      'underlay-opacity': 0.28,
      'underlay-padding': mark(8),
      'z-index': 2,
    }],
    arrow('target'),
    arrow('source'),
  ].map(([selector, style]) => ({selector, style}));
}
