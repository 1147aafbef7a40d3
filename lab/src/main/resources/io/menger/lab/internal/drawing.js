// A graph on a Cytoscape canvas. Pages say what there is and of which class; looks.js styles it.

const LONGEST_INSIDE = 3;
const LONGEST_CAPTION = 48;
const SIDES = [['below', Math.PI / 2], ['above', -Math.PI / 2], ['after', 0], ['before', Math.PI]];

/** Whether the network is small enough for large nodes, and for words on its links. */
const roomy = data.graph.nodes.length <= 16;
const linkKey = (a, b) => (a < b ? `${a}-${b}` : `${b}-${a}`);
const clipped = (text, most) => (text.length > most ? `${text.slice(0, most - 1)}…` : text);

const linkEnds = groupBy(data.graph.links.flatMap(([a, b]) => [[a, b], [b, a]]), ([from]) => from);

/** Returns the first side of a node that its links leave free, or else the freest. */
function freeSide(node) {
  const here = data.graph.nodes[node];
  const angles = (linkEnds.get(node) ?? []).map(([, to]) => Math.atan2(data.graph.nodes[to].y - here.y, data.graph.nodes[to].x - here.x));
  const crowding = ([, angle]) => Math.max(0.4, ...angles.map((other) => Math.cos(other - angle)));
  return SIDES.reduce((best, side) => (crowding(side) < crowding(best) ? side : best))[0];
}

class Drawing {
  #cy;
  #drawn = new Map();

  /** An inset is a small drawing, so its nodes are large for their places. */
  constructor(description, { onClick = () => {}, inset = false } = {}) {
    this.canvas = el('div.canvas', { role: 'img', ariaLabel: description });
    const refit = el('button.refit', { title: 'Scroll to zoom, drag to move', onclick: () => this.fit() }, 'Fit');
    this.element = el('div.drawing', this.canvas, !inset && refit);
    this.onClick = onClick;
    this.inset = inset;
    this.size = inset ? (roomy ? 96 : 40) : roomy ? 52 : 25;
  }

  #start() {
    this.#cy = cytoscape({
      container: this.canvas,
      style: looks(this.size),
      layout: { name: 'preset' },
      autounselectify: true,
      boxSelectionEnabled: false,
      userZoomingEnabled: !this.inset,
      minZoom: 0.02,
      maxZoom: 4,
    });
    this.#cy.on('tap', (event) => this.onClick(event.target === this.#cy ? null : event.target.data('node')));
    this.#cy.on('drag', 'node', ({ target }) => this.#cy.$id(`caption${target.data('node')}`).position(target.position()));
    new ResizeObserver(() => this.fit()).observe(this.element);
  }

  /** Frames every place of the network, so that nothing jumps when nodes come and go. */
  fit() {
    const places = [...data.graph.nodes, ...this.#cy.nodes().map((node) => node.position())];
    const [x1, x2, y1, y2] = ['x', 'y'].flatMap((axis) => [Math.min, Math.max].map((end) => end(...places.map((p) => p[axis]))));
    const [side, top] = [this.size * (this.inset ? 0.9 : 2.7), this.size * (this.inset ? 1 : 1.8)];
    this.#cy.resize();
    if (!places.length || !this.#cy.width()) return;
    this.#cy.fit({ x1: x1 - side, x2: x2 + side, y1: y1 - top, y2: y2 + top, w: x2 - x1 + 2 * side, h: y2 - y1 + 2 * top }, 0);
  }

  /**
   * Shows these nodes {node, name, classes, caption, share, place} and links {from, to, classes, text},
   * changing only what differs from the last call. The element must be on the page.
   */
  show(nodes, links) {
    if (!this.#cy) this.#start();
    const present = new Set(nodes.map(({ node }) => node));
    const wanted = new Map(
      [
        ...nodes.flatMap((node) => this.#nodeElements(node)),
        ...links.filter(({ from, to }) => present.has(from) && present.has(to)).map(linkElement),
      ].map((element) => [element.data.id, element]),
    );
    this.#cy.batch(() => {
      for (const id of this.#drawn.keys()) {
        if (!wanted.has(id)) this.#cy.$id(id).remove();
      }
      for (const [id, element] of wanted) this.#update(this.#cy.$id(id), element);
    });
    const first = this.#drawn.size === 0;
    this.#drawn = new Map([...wanted].map(([id, element]) => [id, JSON.stringify(element)]));
    if (first || this.inset) this.fit();
  }

  #update(existing, element) {
    if (existing.empty()) {
      // A caption goes wherever the reader has dragged its node.
      const anchor = this.#cy.$id(`node${element.data.node}`);
      const position = element.position && { ...(anchor.empty() ? element.position : anchor.position()) };
      this.#cy.add({ ...element, data: { ...element.data }, position });
    } else if (this.#drawn.get(element.data.id) !== JSON.stringify(element)) {
      existing.removeData('text share').data(element.data).classes(element.classes);
    }
  }

  #nodeElements({ node, name, classes, caption, share, place }) {
    const { x, y, label } = place ?? data.graph.nodes[node];
    const inside = name.length <= LONGEST_INSIDE;
    const called = clipped([!inside && name, !this.inset && label].filter(Boolean).join(' '), LONGEST_CAPTION);
    const words = [called, caption].filter(Boolean).join('\n');
    const position = { x, y };
    const captionClasses = ['caption', caption ? freeSide(node) : 'below', caption && 'remark'].filter(Boolean);
    return [
      { data: { id: `node${node}`, node, text: inside ? name : '', ...(share != null && { share }) }, classes, position },
      ...(words ? [{ data: { id: `caption${node}`, node, text: words }, classes: captionClasses, position }] : []),
    ];
  }
}

function linkElement({ from, to, classes = '', text }) {
  return { data: { id: `link${from}>${to}`, source: `node${from}`, target: `node${to}`, ...(text && { text }) }, classes };
}

/** Returns the links along some paths, each path in a colour of its own. */
function pathLinks(paths, classes = '') {
  const hops = paths.flatMap((path, p) =>
    path.slice(1).map((to, i) => ({ from: path[i], to, classes: `path${p % PATH_COLOURS.length} ${classes}` })),
  );
  return new Map(hops.map((hop) => [linkKey(hop.from, hop.to), hop]));
}
