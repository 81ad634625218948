export const FONT_PX = 12;
export const MAX_WIDTH_PX = 160;

/** Where a name can stand, as directions from its node. */
export const SIDES = {above: {x: 0, y: -1}, below: {x: 0, y: 1}, right: {x: 1, y: 0}, left: {x: -1, y: 0}};

const MAX_LABELS = 80;
const CLEARANCE_PX = 10;

const importance = node => 1000 * node.hasClass('end') + 100 * node.hasClass('path') + node.degree();

/** Names the most important nodes in view, each on its freest side, for as long as no name touches another. */
export function placeLabels(graph, room) {
  const gap = 3 + 50 * (1 - room) ** 2;
  const dots = graph.nodes(room < 0.4 ? '.path' : undefined).map(node => node.renderedPosition());
  const taken = [];
  const touches = (box, {x, y}, half, rise) => Math.abs(x - box.x) < box.half + half && Math.abs(y - box.y) < rise;
  const isFree = box => box.x > box.half && box.x + box.half < graph.width()
    && box.y > FONT_PX / 2 && box.y + FONT_PX / 2 < graph.height()
    && !taken.some(other => touches(box, other, other.half + gap, FONT_PX + gap));
  const ranked = graph.nodes().map(node => ({node, rank: importance(node)})).sort((a, b) => b.rank - a.rank);
  graph.batch(() => ranked.forEach(({node}) => {
    const free = taken.length < MAX_LABELS ? places(node).filter(isFree) : [];
    const place = free.find(box => !dots.some(dot => touches(box, dot, 4, CLEARANCE_PX)))
      ?? (node.hasClass('end') ? free[0] : undefined);
    Object.keys(SIDES).forEach(side => node.toggleClass(side, side === place?.side));
    if (place) {
      taken.push(place);
    }
  }));
}

/** Returns the box of a node's name on each side, first the side that is farthest from its links. */
function places(node) {
  const here = node.renderedPosition();
  const half = Math.min(MAX_WIDTH_PX, node.data('label').length * FONT_PX * 0.6) / 2;
  const links = node.neighborhood('node').map(other => other.renderedPosition())
    .map(({x, y}) => Math.atan2(y - here.y, x - here.x));
  return Object.entries(SIDES).map(([side, {x, y}]) => ({
    side,
    half,
    x: here.x + x * (CLEARANCE_PX + half),
    y: here.y + y * (CLEARANCE_PX + FONT_PX / 2),
    // A name above or below is broad, so a slanting link crosses it sooner.
    crossing: Math.max(-1, ...links.map(angle => Math.cos(angle - Math.atan2(y, x)))) + 0.2 * Math.abs(y),
  })).sort((one, other) => one.crossing - other.crossing);
}
