// What every page is built from. Text only ever enters the document as text nodes.

const data = JSON.parse(document.getElementById('data').textContent);

/** Makes an element from "tag.class.class", optional properties, and children. */
function el(spec, ...children) {
  const [tag, ...classes] = spec.split('.');
  const element = document.createElement(tag);
  element.classList.add(...classes.filter(Boolean));
  if (children[0]?.constructor === Object) Object.assign(element, children.shift());
  return fill(element, ...children);
}

/** Replaces an element's children. Lists are flattened, and false and null are skipped. */
function fill(element, ...children) {
  element.replaceChildren(...children.flat(Infinity).filter((c) => c != null && c !== false));
  return element;
}

const figure = (value) => value.toLocaleString('en', { maximumFractionDigits: 2 });
const count = (number, noun) => `${figure(number)} ${noun}${number === 1 ? '' : 's'}`;
const sentence = (text) => text.charAt(0).toUpperCase() + text.slice(1);
const colour = (name) => getComputedStyle(document.body).getPropertyValue(`--${name}`).trim();

/** Returns "a, b and c", cut short after some items. */
function listed(items, most = 8) {
  const shown = items.length > most + 1 ? [...items.slice(0, most), `${items.length - most} more`] : items;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}`;
}

function groupBy(items, keyOf) {
  const groups = new Map();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key).push(item);
  }
  return groups;
}

const card = (title, ...body) => el('section.card', el('h2', title), body);

function table(heads, rows) {
  const row = (tag, cells) => el('tr', cells.map((cell) => el(tag, cell)));
  return el('table', heads && el('thead', row('th', heads)), el('tbody', rows.map((r) => row('td', r))));
}

/** Makes a labelled drop-down list from [value, text] pairs. */
function choice(label, options, chosen, onChoose) {
  const list = el(
    'select',
    { ariaLabel: label, onchange: () => onChoose(options[list.selectedIndex][0]) },
    options.map(([value, text]) => el('option', { selected: value === chosen }, text)),
  );
  return el('label', el('span', label), list);
}

/** Fills the page: a headline in the colour of a verdict, a line of facts, and the rest. */
function showPage({ verdict = '', badge, headline, facts }, ...body) {
  const heading = el('h1', badge && el(`span.badge.${verdict}`, badge), headline);
  const header = el('header', heading, el('p.facts', facts.filter(Boolean).map((f) => el('span', f))));
  fill(document.getElementById('page'), header, body);
}
