import cytoscape from '../../lib/cytoscape/cytoscape.esm.min.mjs';
import {isDown} from '../data/network.js';
import {byId, fill} from '../dom.js';
import {visible} from '../text/visible.js';
import {placeLabels} from './labels.js';
import {positions} from './positions.js';
import {LOAD_PX, stylesheet} from './style.js';
import {connectionTip, nodeTip} from './tip.js';

const MARGIN_PX = {x: 100, y: 34};
const PAN_PX = 80;
const ZOOM_STEP = 1.5;
/** The distance between nodes that leaves room for marks of full size. */
const ROOMY_PX = 65;
const SETTLE_MS = 60;

/** The map: one line for each connection, as loaded as its busier direction, and one path on top. */
export class NetworkMap {
  #network;
  #graph = cytoscape({container: byId('map'), autoungrabify: true, autounselectify: true, boxSelectionEnabled: false});
  #shape;
  #chosen = {};
  #connected = new Set();
  #settling;

  /** Calls `onNode` or `onConnection` with what the user clicks. */
  constructor(network, {onNode, onConnection}) {
    this.#network = network;
    const tip = byId('map-tip');
    this.#graph
      .on('tap', 'node', ({target}) => onNode(this.#node(target)))
      .on('tap', 'edge', ({target}) => onConnection(this.#connection(target)))
      .on('mouseover', 'node, edge', ({target}) => {
        fill(tip, target.isNode() ? nodeTip(this.#node(target)) : connectionTip(this.#connection(target), network));
        tip.hidden = false;
      })
      .on('mouseout remove', 'node, edge', () => tip.hidden = true)
      .on('viewport', () => this.#restyleSoon())
      .on('resize', () => this.#fit());
    matchMedia('(prefers-color-scheme: dark)').addEventListener('change', () => this.#restyleSoon());
    byId('map').addEventListener('keydown', event => {
      if (!event.ctrlKey && !event.metaKey && !event.altKey && this.#press(event.key)) {
        event.preventDefault();
      }
    });
    document.querySelectorAll('[data-map-key]')
      .forEach(button => button.addEventListener('click', () => this.#press(button.dataset.mapKey)));
  }

  /** Draws a new topology. The view stays as it is unless nodes or links came, went or moved. */
  draw() {
    const {nodes, connections} = this.#network;
    byId('map-empty').hidden = nodes.length > 0;
    const shape = JSON.stringify([nodes.map(node => [node.name, node.latitude, node.longitude]),
      connections.map(([link]) => [link.from, link.to])]);
    if (shape !== this.#shape) {
      this.#shape = shape;
      const ids = new Map(nodes.map((node, index) => [node.name, `n${index}`]));
      const points = positions(nodes, connections);
      this.#graph.elements().remove();
      this.#graph.add([
        ...nodes.map(({name}, index) =>
          ({data: {id: ids.get(name), index, label: visible(name)}, position: points[index]})),
        ...connections.map(([{from, to}], index) => ({data: {index, source: ids.get(from), target: ids.get(to)}})),
      ]);
      this.#fit();
    }
    this.#mark();
  }

  /** Shows the load as it is now, and which addresses have a session. */
  showState(connected) {
    this.#connected = new Set(connected);
    this.#mark();
  }

  /** Picks out the `link` names, the `source` and the `destination` of an LSP or an outcome. */
  choose(chosen = {}) {
    const moved = String(chosen.link) !== String(this.#chosen.link);
    this.#chosen = chosen;
    this.#mark();
    const path = this.#graph.nodes('.path');
    const view = this.#graph.extent();
    const inView = ({x, y}) => x > view.x1 && x < view.x2 && y > view.y1 && y < view.y2;
    if (moved && chosen.link && (this.#room() < 0.5 || !path.every(node => inView(node.position())))) {
      this.#fit(path);
    }
  }

  #node(element) {
    return this.#network.nodes[element.data('index')];
  }

  #connection(element) {
    return this.#network.connections[element.data('index')];
  }

  #mark() {
    const {link = [], source, destination} = this.#chosen;
    const links = new Set(link.map(name => this.#network.link(name)).filter(Boolean));
    const passed = new Set([...links].flatMap(({from, to}) => [from, to]));
    const ends = [source, destination].map(address => this.#network.nodeAt(address));
    const classify = (element, classes) => element.classes(Object.keys(classes).filter(name => classes[name]));
    this.#graph.batch(() => {
      this.#graph.nodes().forEach(element => {
        const node = this.#node(element);
        const end = ends.includes(node);
        element.toggleClass('end', end).toggleClass('path', end || passed.has(node.name))
          .toggleClass('connected', this.#connected.has(node['router-id']));
      });
      this.#graph.edges().forEach(element => {
        const connection = this.#connection(element);
        const [busier] = connection.map(each => this.#network.load(each))
          .sort((one, other) => other.share - one.share || other.reserved - one.reserved);
        const [forward, backward] = connection.map(each => links.has(each));
        classify(element, {
          [busier.level]: true,
          'down': connection.some(isDown),
          'path': forward || backward,
          'to-target': forward,
          'to-source': backward,
        });
      });
      for (const level of Object.keys(LOAD_PX)) {
        const touched = this.#graph.edges(`.${level}`).connectedNodes();
        this.#graph.nodes().forEach(element => element.toggleClass(level, touched.contains(element)));
      }
    });
    placeLabels(this.#graph, this.#room());
  }

  #press(key) {
    const graph = this.#graph;
    const zoomBy = factor => graph.zoom({
      level: graph.zoom() * factor,
      renderedPosition: {x: graph.width() / 2, y: graph.height() / 2},
    });
    const action = {
      'ArrowLeft': () => graph.panBy({x: PAN_PX, y: 0}),
      'ArrowRight': () => graph.panBy({x: -PAN_PX, y: 0}),
      'ArrowUp': () => graph.panBy({x: 0, y: PAN_PX}),
      'ArrowDown': () => graph.panBy({x: 0, y: -PAN_PX}),
      '+': () => zoomBy(ZOOM_STEP),
      '=': () => zoomBy(ZOOM_STEP),
      '-': () => zoomBy(1 / ZOOM_STEP),
      '0': () => this.#fit(),
    }[key];
    action?.();
    return Boolean(action);
  }

  /** Shows the whole network, or comes as near to some of its nodes as it takes to give them room. */
  #fit(wanted) {
    const graph = this.#graph;
    const zoomFor = ({width, height}) => Math.max(0.05, Math.min(
      (graph.width() - 2 * MARGIN_PX.x) / width, (graph.height() - 2 * MARGIN_PX.y) / height));
    const all = box(graph.nodes());
    const whole = Math.min(2, zoomFor(all));
    const roomy = ROOMY_PX / this.#spacing();
    const shown = wanted?.length > 0 && roomy > whole ? box(wanted) : all;
    const zoom = Math.max(whole, Math.min(roomy, zoomFor(shown)));
    graph.zoomRange({min: whole / 2, max: whole * 60})
      .viewport({zoom, pan: {x: graph.width() / 2 - shown.x * zoom, y: graph.height() / 2 - shown.y * zoom}});
    this.#restyle();
  }

  /** Returns how far apart the nodes would be if they were spread evenly. */
  #spacing() {
    const nodes = this.#graph.nodes();
    const {width, height} = box(nodes);
    return nodes.length < 2 ? Infinity : Math.max(width, height) * 0.7 / Math.sqrt(nodes.length);
  }

  #room() {
    return Math.min(1, this.#spacing() * this.#graph.zoom() / ROOMY_PX);
  }

  #restyleSoon() {
    clearTimeout(this.#settling);
    this.#settling = setTimeout(() => this.#restyle(), SETTLE_MS);
  }

  #restyle() {
    clearTimeout(this.#settling);
    this.#graph.style(stylesheet(this.#graph.zoom(), this.#room()));
    placeLabels(this.#graph, this.#room());
  }
}

/** Returns the middle and the size of the box around nodes. Cytoscape's own includes labels, which follow the zoom. */
function box(nodes) {
  const [xs, ys] = ['x', 'y'].map(axis => nodes.map(node => node.position(axis)).sort((a, b) => a - b));
  const middle = values => (values[0] + values.at(-1)) / 2 || 0;
  return {x: middle(xs), y: middle(ys), width: xs.at(-1) - xs[0] || 1, height: ys.at(-1) - ys[0] || 1};
}
