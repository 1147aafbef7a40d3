// The page of an analysis: the cut, the disjoint paths and the suggested links, each a layer.

const nameAt = (node) => data.graph.nodes[node].name;
const [cut, cutOff, dropped] = [data.cut, data.cutOff, data.dropped].map((nodes) => new Set(nodes));
const added = new Set(data.added.map(([from, to]) => linkKey(from, to)));
const ends = new Set(data.ends);
const layers = [
  cut.size + cutOff.size > 0 && { name: 'cut', title: 'A smallest cut', on: !data.paths.length && !added.size },
  data.paths.length > 0 && { name: 'paths', title: 'Disjoint paths', on: true },
  added.size > 0 && { name: 'added', title: 'Links to add', on: true },
].filter(Boolean);
const drawing = new Drawing('The network');
const keys = el('div.legend');

function render() {
  const on = (name) => layers.some((layer) => layer.name === name && layer.on);
  const nodeLook = (node) => {
    if (on('paths') && ends.has(node)) return 'source';
    if (on('cut') && cut.has(node)) return 'cut';
    if (on('cut') && cutOff.has(node)) return 'stuck';
    return dropped.has(node) ? 'dropped' : '';
  };
  const hops = pathLinks(on('paths') ? data.paths : []);
  const links = data.graph.links
    .filter(([from, to]) => on('added') || !added.has(linkKey(from, to)))
    .map(([from, to]) => {
      const key = linkKey(from, to);
      const look = added.has(key) ? 'added' : dropped.has(from) || dropped.has(to) ? 'dropped' : '';
      return { from, to, classes: `${look} ${hops.get(key)?.classes ?? ''}` };
    });
  drawing.show(data.graph.nodes.map(({ name }, node) => ({ node, name, classes: nodeLook(node) })), links);
  fill(keys, legend([
    on('cut') && cut.size > 0 && ['diamond', 'bad', 'the cut'],
    on('cut') && ['', 'waiting', 'cut off from the largest part'],
    on('added') && ['dashes', 'false', 'link to add'],
    dropped.size > 0 && ['ring', 'line', 'left out'],
    ...(on('paths') ? data.paths : []).map((path, p) => ['line', PATH_COLOURS[p % PATH_COLOURS.length], clipped(path.map(nameAt).join(' – '), 60)]),
  ]));
}

function toggle(layer) {
  const onchange = () => {
    layer.on = !layer.on;
    render();
  };
  return el('label', el('input', { type: 'checkbox', checked: layer.on, onchange }), layer.title);
}

const cards = el('div.side', data.sections.map(({ heading, rows }) => card(heading, rows.map((row) => el('p', row)))));
const stage = el('div.card.stage', el('div.controls', layers.map(toggle)), drawing.element, keys);
showPage(
  { headline: data.headline, facts: [data.title, data.size] },
  data.graph.undrawn ? [el('p.notice', el('b', 'This is a summary. '), data.graph.undrawn), cards] : el('div.split', stage, cards),
);
if (!data.graph.undrawn) render();
