// The copies of a claim that one node got, and what they do or do not prove.

const MOST_COPIES = 12;
const DEEPEST_SEARCH = 5;

/** Returns the nodes that a copy says it came through, the sender included. */
const routeOf = ({ from, message }) => [...new Set([...message.relays, from])].filter((node) => node !== topics[message.topic].source);
const lieIn = (copy) => (copy.message.forged ? 'forged' : paddingOf(copy).length ? 'padded' : '');
const withoutRepeats = (held) => [...groupBy(held, (copy) => copy.from).values()]
  .flatMap((all) => [...groupBy(all, (copy) => copy.message).values()].map(([first]) => first))
  .sort((a, b) => a.at - b.at);

function routeWords(copy) {
  const route = routeOf(copy).length ? `via ${clipped(routeOf(copy).map(nameOf).join(','), 24)}` : 'direct';
  return [lieIn(copy), route].filter(Boolean).join(': ');
}

/** Returns the relays that a copy names, although no chain of copies led from them to its sender. */
function paddingOf(copy) {
  if (!liars.size || !copy.message.relays.length) return [];
  return (copy.padding ??= unreachedRelays(copy));
}

function unreachedRelays(copy) {
  const sent = latest(copy.at, sendsBy(copy.from, copy.node).filter((send) => send.message === copy.message));
  const upstream = new Set([copy.from]);
  for (const earlier of upTo(sent?.at ?? copy.at, copiesOf(copy.topic)).reverse()) {
    if (upstream.has(earlier.node)) upstream.add(earlier.from);
  }
  return routeOf(copy).filter((node) => !upstream.has(node));
}

/** Returns at most this many nodes that together are on every route, or null. */
function meeting(routes, most) {
  if (!routes.length) return [];
  if (most === 0) return null;
  const shortest = routes.reduce((a, b) => (b.length < a.length ? b : a));
  for (const node of shortest.slice(0, 8)) {
    const rest = meeting(routes.filter((route) => !route.includes(node)), most - 1);
    if (rest) return [node, ...rest];
  }
  return null;
}

/** Returns k or fewer nodes that could have made up every true copy that a node holds. */
function blockersOf(held) {
  const routes = held.filter((copy) => !copy.message.forged).map((copy) => routeOf(copy).filter((node) => node !== copy.node));
  for (let most = 1; most <= Math.min(data.k, DEEPEST_SEARCH) && routes.length; most++) {
    const blockers = meeting(routes, most);
    if (blockers) return blockers;
  }
  return [];
}

const anyOf = (nodes) => nodes.map(nameOf).join(' or ');

const everyCopy = (held) => (held.some((copy) => copy.message.forged) ? 'every true copy' : 'every copy');

function blockerWords(blockers, held) {
  const who = blockers.length === 1 ? `${anyOf(blockers)} is a liar` : 'those are liars';
  return [el('b', `${sentence(everyCopy(held))} names node ${anyOf(blockers)} on its route.`), ` For all this node knows, ${who} and made them up.`];
}

/** Says what lies reached some nodes, and which liars told them. */
function liesWords(at, nodes, topic) {
  const lies = nodes.flatMap((node) => withoutRepeats(decidingCopies(at, node, topic)).slice(0, MOST_COPIES)).filter(lieIn);
  const tellers = [...new Set(lies.map((copy) => copy.from).filter((node) => liars.has(node)))];
  const relayers = [...new Set(lies.map((copy) => copy.from).filter((node) => !liars.has(node)))].sort((a, b) => a - b);
  if (!tellers.length) return '';
  const what = lies.some((copy) => copy.message.forged) ? 'sent forged copies' : 'padded copies with nodes they never passed';
  return `${tellers.length === 1 ? 'liar' : 'liars'} ${listed(tellers.map(nameOf), 4)} ${what}${relayers.length ? `, and ${nodesNamed(relayers)} relayed the lie` : ''}.`;
}

function copyRow(copy, blockers, goTo) {
  const padding = paddingOf(copy);
  const chip = (node) =>
    el(`span.chip.${blockers.includes(node) ? 'blocker' : ''}.${padding.includes(node) ? 'padding' : ''}`, nameOf(node));
  return [
    el('button.link', { title: 'Go to this step', onclick: () => goTo(copy.at) }, figure(copy.step)),
    el(liars.has(copy.from) ? 'b.violated' : 'span', roleOf(copy.from)),
    [
      routeOf(copy).length ? routeOf(copy).slice(0, 30).map(chip) : 'direct',
      lieIn(copy) === 'padded' && el('div.lie', `padded: never passed ${listed(padding.map(nameOf))}`),
      copy.message.forged && el('div.lie', `forged: ${copy.message.value}`),
    ],
  ];
}

/** Shows the copies that made a node accept a claim, or that leave it without. */
function copiesPanel(at, node, topic, goTo) {
  const held = withoutRepeats(decidingCopies(at, node, topic));
  const belief = beliefAt(at, node, topic);
  const blockers = belief ? [] : blockersOf(held);
  const explanation = explanationAt(at, node, topic);
  const shown = held.length > MOST_COPIES ? [...held.slice(0, MOST_COPIES - 1), held.at(-1)] : held;
  return [
    belief && el('p', `It ${beliefWords(belief)}.`),
    blockers.length > 0 && el('p', blockerWords(blockers, held)),
    held.length > 0 && table(['Step', 'Copy from', 'Says it came through'], shown.map((copy) => copyRow(copy, blockers, goTo))),
    shown.length < held.length && el('p.soft', `Before the last come ${figure(held.length - shown.length)} more.`),
    traced && !held.length && !belief && el('p', 'No copy has reached it.'),
    explanation && el('blockquote', { title: "In the protocol's own words" }, explanation),
  ];
}
