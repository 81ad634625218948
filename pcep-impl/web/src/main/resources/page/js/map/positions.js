// Where the nodes lie: on the globe where the topology says so, and otherwise by their links.
import {byHops} from './stress.js';

const EXTENT = 1000;
const WIDE = 1.8;
const MAX_STRETCH = 1.6;
const ROUNDS = 60;
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

const isLocated = node => node.latitude !== undefined && node.longitude !== undefined;

/** Returns a position for each node, in their order. */
export function positions(nodes, connections) {
  const index = new Map(nodes.map((node, i) => [node.name, i]));
  const neighbours = nodes.map(() => []);
  for (const [{from, to}] of connections) {
    neighbours[index.get(from)].push(index.get(to));
    neighbours[index.get(to)].push(index.get(from));
  }
  const points = nodes.filter(isLocated).length * 2 > nodes.length
    ? completed(scaled(projected(nodes)), neighbours) : scaled(byHops(neighbours));
  return spread(points, EXTENT / (8 * Math.sqrt(nodes.length) + 20));
}

/** Mercator's projection, cut at the widest gap between nodes, so that a network may span the Pacific. */
function projected(nodes) {
  const meridians = nodes.filter(isLocated).map(node => Number(node.longitude)).sort((one, other) => one - other);
  const gaps = meridians.map((meridian, i) => meridian - (meridians[i - 1] ?? meridians.at(-1) - 360));
  const west = meridians[gaps.indexOf(gaps.reduce((one, other) => Math.max(one, other)))];
  const radians = degrees => degrees * Math.PI / 180;
  return nodes.map(node => isLocated(node) ? {
    x: radians((node.longitude - west + 360) % 360),
    y: -Math.asinh(Math.tan(radians(Math.max(-85, Math.min(85, node.latitude))))),
  } : undefined);
}

/** Brings the points to one size, and widens a tall network towards the shape of the screen. */
function scaled(points) {
  const [xs, ys] = ['x', 'y'].map(axis => points.filter(Boolean).map(point => point[axis]).sort((a, b) => a - b));
  const [width, height] = [xs.at(-1) - xs[0], ys.at(-1) - ys[0]];
  const stretch = Math.max(1, Math.min(MAX_STRETCH, WIDE * height / width || 1));
  const factor = EXTENT / (Math.max(width * stretch, height) || 1);
  return points.map(point => point && {x: (point.x - xs[0]) * factor * stretch, y: (point.y - ys[0]) * factor});
}

/** Puts each node without coordinates amid its neighbours, or in the corner if none of them has a place. */
function completed(points, neighbours) {
  const loose = [...points.keys()].filter(i => !points[i]);
  for (let round = 0; round < ROUNDS; round++) {
    for (const i of loose) {
      const around = neighbours[i].map(other => points[other]).filter(Boolean);
      const mean = axis => around.reduce((sum, point) => sum + point[axis], 0) / around.length;
      points[i] = around.length ? {x: mean('x'), y: mean('y')} : undefined;
    }
  }
  return points.map(point => point ?? {x: 0, y: 0});
}

/** Moves nodes that share a place out along a spiral. */
function spread(points, step) {
  const crowds = new Map();
  return points.map(({x, y}) => {
    const place = `${Math.round(x)} ${Math.round(y)}`;
    const earlier = crowds.get(place) ?? 0;
    crowds.set(place, earlier + 1);
    const [radius, angle] = [step * Math.sqrt(earlier), earlier * GOLDEN_ANGLE];
    return {x: x + radius * Math.cos(angle), y: y + radius * Math.sin(angle)};
  });
}
