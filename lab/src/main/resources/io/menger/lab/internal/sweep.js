// The page of a sweep: a chart for each cost, and the table behind them.

const MEASURES = { messages_per_link: 'Messages per link', messages: 'Messages', bytes: 'Bytes', rounds: 'Rounds' };
const VERDICTS = ['holds', 'violated', 'undecided', 'refused'];
const PALETTE = ['#0072b2', '#e69f00', '#009e73', '#cc79a7', '#56b4e9', '#d55e00', '#332288', '#999933', '#882255', '#777777'];
const MOST_TICKS = 40;
const MOST_ROWS = 1000;

const axes = data.axes.map((_, a) => a);
const axisTitle = (name) => (name === 'k' ? name : sentence(name.replace('_', ' ')));
const valuesOf = (axis, lines) => [...new Set(lines.map((line) => line.values[axis]))];
const preferred = ['k', 'churn', 'restarts', 'payload_count', 'topology', 'adversary'].map((name) => data.axes.indexOf(name));
const view = { across: preferred.find((axis) => axis >= 0) ?? 0, only: new Map(), logarithmic: false };
const boxes = Object.keys(MEASURES).map(() => el('div'));
const keys = el('div.keys');
const numbers = el('div.numbers');
let plots = [];

/** Returns the fewest other axes that tell the lines apart: d need not be named if it follows k. */
function seriesAxes(lines) {
  const distinct = (kept) => new Set(lines.map((l) => JSON.stringify([view.across, ...kept].map((a) => l.values[a])))).size;
  const all = axes.filter((axis) => axis !== view.across);
  const groupLast = [...all].sort((a, b) => (data.axes[a] === 'group') - (data.axes[b] === 'group'));
  return groupLast.reduce((kept, axis) => {
    const fewer = kept.filter((other) => other !== axis);
    return distinct(fewer) === distinct(all) ? fewer : kept;
  }, all);
}

function seriesName(line, named) {
  const words = (axis, value) => (/^(\d+|true|false)$/.test(value) ? `${data.axes[axis]} ${value}` : value);
  return named.map((axis) => words(axis, line.values[axis])).filter(Boolean).join(', ');
}

function verdictsOf(lines) {
  const totals = VERDICTS.map((verdict) => [verdict, lines.reduce((sum, line) => sum + line[verdict], 0)]);
  return totals.filter(([, runs]) => runs > 0);
}

const tally = ([verdict, runs]) => `${figure(runs)} ${verdict === 'holds' && runs > 1 ? 'hold' : verdict}`;

function tableOf(lines) {
  const rows = lines.slice(0, MOST_ROWS).map((line) => {
    const verdicts = verdictsOf([line]).map((total, i) => [i > 0 && ', ', el(`b.${total[0]}`, tally(total))]);
    const why = [el('p', line.detail), line.rerun && el('code', line.rerun)];
    return [
      ...line.values,
      line.detail ? el('details', el('summary', verdicts), why) : el('span.whole', verdicts),
      ...Object.keys(MEASURES).map((measure) => el('span.whole', line[measure] && estimateText(line[measure]))),
    ];
  });
  const rest = lines.length > MOST_ROWS && el('p.soft', `The first ${figure(MOST_ROWS)} are shown; summary.csv has all.`);
  return [table([...data.axes.map(axisTitle), 'Runs', ...Object.values(MEASURES)], rows), rest];
}

function render() {
  const lines = data.combinations.filter((line) => [...view.only].every(([a, v]) => v === null || line.values[a] === v));
  const named = seriesAxes(lines);
  const groups = [...groupBy(lines, (line) => seriesName(line, named))];
  const ticks = valuesOf(view.across, lines);
  const drawn = groups.slice(0, PALETTE.length);
  const crowded = groups.length > drawn.length || ticks.length > MOST_TICKS;
  fill(
    keys,
    named.length > 0 && drawn.map(([name, members], s) => {
      const swatch = el('i');
      swatch.style.background = PALETTE[s];
      const trouble = verdictsOf(members).filter(([verdict]) => verdict !== 'holds');
      return el('span', swatch, name || 'default', trouble.map((total) => el(`b.${total[0]}`, ` ${tally(total)}`)));
    }),
    crowded && el('b', 'There is too much to draw it all. Narrow it down with the lists above.'),
  );
  fill(numbers, tableOf(lines));
  plots.forEach((plot) => plot?.destroy());
  plots = Object.keys(MEASURES).map((measure, m) => {
    const series = drawn.map(([name, members], s) => {
      const estimates = new Map(members.map((line) => [line.values[view.across], line[measure]]));
      return { name, colour: PALETTE[s], estimates };
    });
    const axis = data.axes[view.across];
    return drawChart(boxes[m], { axis, ticks: ticks.slice(0, MOST_TICKS), series, logarithmic: view.logarithmic });
  });
}

function controls() {
  const set = (change) => (value) => {
    change(value);
    render();
  };
  const filter = (axis) => {
    const options = valuesOf(axis, data.combinations).map((value) => [value, value || 'default']);
    return choice(axisTitle(data.axes[axis]), [[null, 'all'], ...options], null, set((value) => view.only.set(axis, value)));
  };
  return el(
    'div.controls',
    choice('Across', axes.map((a) => [a, data.axes[a]]), view.across, set((axis) => (view.across = axis))),
    choice('Scale', [[false, 'linear'], [true, 'logarithmic']], false, set((on) => (view.logarithmic = on))),
    axes.map(filter),
  );
}

const totals = verdictsOf(data.combinations);
const worst = ['violated', 'undecided', 'holds', 'refused'].find((verdict) => totals.some(([had]) => had === verdict));
showPage(
  {
    verdict: worst,
    badge: worst,
    headline: `${count(totals.reduce((sum, [, runs]) => sum + runs, 0), 'run')}: ${listed(totals.map(tally))}`,
    facts: [data.title, ...Object.entries(data.fixed).map(([name, value]) => `${name} ${value}`)],
  },
  el('section.card', controls(), keys),
  el('div.charts', Object.values(MEASURES).map((title, m) => card(title, boxes[m]))),
  card('Means over the seeds whose runs finished, with 95% confidence intervals', numbers),
);
render();
addEventListener('resize', render);
