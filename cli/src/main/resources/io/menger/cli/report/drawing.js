// A graph on a Cytoscape canvas. Pages say how each node and link looks; this file draws it.

const linkKey = (a, b) => (a < b ? `${a}-${b}` : `${b}-${a}`);

class Drawing {
  constructor(description, onClick = () => {}) {
    this.canvas = el('div.canvas', { role: 'img', ariaLabel: description });
    this.element = el('div.drawing', this.canvas);
    this.onClick = onClick;
  }

  draw() {
    const nodes = data.graph.nodes.map(({ name, x, y }, v) => ({ data: { id: v, name }, position: { x, y } }));
    const links = data.graph.links.map(([source, target]) => ({ data: { source, target } }));
    const liars = data.liars.map((liar) => liar.node);
    const fill = (node) => colour(liars.includes(+node.id()) ? 'bad' : 'link');
    cytoscape({
      container: this.canvas,
      elements: [...nodes, ...links],
      layout: { name: 'preset' },
      style: [{ selector: 'node', style: { label: 'data(name)', 'background-color': fill } }],
    });
  }
}
