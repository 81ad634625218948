// A layout in which distance follows the number of hops, by stochastic gradient descent on the stress. Cytoscape's
// spring layout compares all pairs for a thousand rounds, and leaves the long chains of a carrier network knotted.

const ROUNDS = 25;
const MAX_PAIRS = 300_000;
const NEAR_HOPS = 3;

/** Takes the neighbours of each node by index. The same network always gets the same points. */
export function byHops(neighbours) {
  let seed = 1;
  const random = () => (seed = seed * 16807 % 2147483647) / 2147483647;
  const points = neighbours.map(() => ({x: random(), y: random()}));
  const pairs = distances(neighbours).map(pair => ({...pair, order: random()})).sort((a, b) => a.order - b.order);
  const longest = pairs.reduce((most, pair) => Math.max(most, pair.hops), 1);
  for (let round = 0; round < ROUNDS; round++) {
    const rate = longest ** 2 * (0.1 / longest ** 2) ** (round / (ROUNDS - 1));
    for (const {from, to, hops} of pairs) {
      const [one, other] = [points[from], points[to]];
      const [dx, dy] = [one.x - other.x, one.y - other.y];
      const length = Math.sqrt(dx * dx + dy * dy) || 1e-9;
      const pull = Math.min(1, rate / (hops * hops)) * (length - hops) / (2 * length);
      one.x -= pull * dx;
      one.y -= pull * dy;
      other.x += pull * dx;
      other.y += pull * dy;
    }
  }
  return lyingFlat(points);
}

/** Measures from every node to those near it, and from as many nodes as the limit allows to all. */
function distances(neighbours) {
  const size = neighbours.length;
  const stride = Math.ceil(size * size / 2 / MAX_PAIRS);
  return neighbours.flatMap((_, from) => {
    const toAll = from % stride === 0;
    const hops = new Map([[from, 0]]);
    for (const [node, distance] of hops) {
      if (toAll || distance < NEAR_HOPS && hops.size < MAX_PAIRS / size) {
        neighbours[node].filter(next => !hops.has(next)).forEach(next => hops.set(next, distance + 1));
      }
    }
    return [...toAll ? neighbours.keys() : hops.keys()].filter(to => to > from || to < from && to % stride !== 0)
      .map(to => ({from, to, hops: hops.get(to) ?? Math.sqrt(size)}));
  });
}

/** Turns the longest axis to the horizontal, as screens are wide. */
function lyingFlat(points) {
  const mean = value => points.reduce((sum, point) => sum + value(point), 0) / points.length;
  const [midX, midY] = [mean(({x}) => x), mean(({y}) => y)];
  const angle = Math.atan2(2 * mean(({x, y}) => (x - midX) * (y - midY)),
    mean(({x, y}) => (x - midX) ** 2 - (y - midY) ** 2)) / 2;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return points.map(({x, y}) => ({x: x * cos + y * sin, y: y * cos - x * sin}));
}
