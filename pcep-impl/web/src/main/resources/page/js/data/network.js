const byName = (one, other) => one.name < other.name ? -1 : 1;

const ends = (from, to) => JSON.stringify([from, to]);

/** The topology, and the load on it. Both are replaced in place as the controller reports them. */
export class Network {
  nodes = [];
  links = [];
  /** Each holds a link and, where there is one, its other direction. */
  connections = [];

  #byRouterId = new Map();
  #links = new Map();
  #loads = new Map();

  setTopology({node = [], link = []}) {
    this.nodes = node.toSorted(byName);
    this.links = link.toSorted(byName);
    this.connections = paired(this.links);
    this.#byRouterId = new Map(node.filter(each => each['router-id']).map(each => [each['router-id'], each]));
    this.#links = new Map(link.map(each => [each.name, each]));
  }

  setLoads(loads) {
    this.#loads = new Map(loads.map(load => [load.link, load]));
  }

  link(name) {
    return this.#links.get(name);
  }

  nodeAt(address) {
    return this.#byRouterId.get(address);
  }

  /** Returns the name of the node that has an address, or else the address. */
  nameOf(address) {
    return this.nodeAt(address)?.name ?? address ?? 'unknown';
  }

  /** Returns `{reserved, lsps, share, level}`. A link without a bandwidth has no share. */
  load(link) {
    const {reserved = 0, lsps = 0} = this.#loads.get(link.name) ?? {};
    const share = link.bandwidth > 0 ? reserved / link.bandwidth : 0;
    const level = share >= 0.8 ? 'full' : share >= 0.5 ? 'busy' : reserved > 0 ? 'light' : 'idle';
    return {reserved, lsps, share, level};
  }
}

export const isDown = link => link.enabled === false;

/** Pairs parallel links by their addresses, or else in the order of their names. */
function paired(links) {
  const connections = [];
  const unpaired = new Map();
  for (const link of links) {
    const waiting = unpaired.get(ends(link.to, link.from)) ?? [];
    const index = waiting.findIndex(([other]) => !link['local-address'] || !other['remote-address']
      || link['local-address'] === other['remote-address']);
    if (index >= 0) {
      waiting.splice(index, 1)[0].push(link);
    } else {
      const connection = [link];
      const key = ends(link.from, link.to);
      connections.push(connection);
      unpaired.set(key, [...unpaired.get(key) ?? [], connection]);
    }
  }
  return connections;
}
