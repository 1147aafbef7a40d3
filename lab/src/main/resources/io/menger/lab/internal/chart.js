// One uPlot chart of means with their confidence intervals: lines over numbers, bars over names.

const CHART_HEIGHT = 250;
const LONGEST_TICK = 16;

function estimateText([mean, margin]) {
  const digits = mean < 10 ? 2 : mean < 100 ? 1 : 0;
  const rounded = (value) => value.toLocaleString('en', { minimumFractionDigits: digits, maximumFractionDigits: digits });
  return rounded(mean) + (margin == null ? '' : ` ± ${rounded(margin)}`);
}

/** Breaks a name after its commas and colons, into the short lines that fit under a bar. */
function tickLines(name) {
  const lines = [];
  for (const part of name.split(/(?<=[,:/ ])/)) {
    if (lines.length && (lines.at(-1) + part).length <= LONGEST_TICK) lines[lines.length - 1] += part;
    else lines.push(part.length > LONGEST_TICK + 4 ? `${part.slice(0, LONGEST_TICK)}…` : part);
  }
  return lines.slice(0, 3);
}

function drawWhiskers(plot, points) {
  const { ctx } = plot;
  const cap = 4 * devicePixelRatio;
  ctx.save();
  ctx.lineWidth = 1.2 * devicePixelRatio;
  ctx.strokeStyle = colour('ink');
  ctx.beginPath();
  for (const { at, estimate: [mean, margin] } of points.filter((point) => point.estimate[1] > 0)) {
    const x = plot.valToPos(at, 'x', true);
    const ends = [Math.max(mean - margin, plot.scales.y.min), mean + margin].map((y) => plot.valToPos(y, 'y', true));
    ctx.moveTo(x, ends[0]);
    ctx.lineTo(x, ends[1]);
    for (const y of ends) {
      ctx.moveTo(x - cap, y);
      ctx.lineTo(x + cap, y);
    }
  }
  ctx.stroke();
  ctx.restore();
}

/**
 * Draws a chart into a box that is on the page, and returns it.
 * Each series has a name, a colour, and estimates: a map from a tick to [mean, margin].
 */
function drawChart(box, { axis, ticks, series, logarithmic }) {
  const numeric = ticks.length > 1 && ticks.every((tick) => /^\d+$/.test(tick));
  const stride = series.length + 1;
  const place = (t, s) => (numeric ? Number(ticks[t]) : t * stride + s);
  const points = series.flatMap(({ estimates }, s) =>
    ticks
      .map((tick, t) => ({ s, tick, at: place(t, s), estimate: estimates.get(tick) }))
      .filter(({ estimate }) => estimate && (!logarithmic || estimate[0] > 0)),
  );
  if (!points.length) {
    fill(box, el('p.soft', 'No finished run has a figure to show.'));
    return null;
  }
  const xs = [...new Set(ticks.flatMap((_, t) => series.map((__, s) => place(t, s))))].sort((a, b) => a - b);
  const means = series.map((_, s) => xs.map((x) => points.find((p) => p.s === s && p.at === x)?.estimate[0] ?? null));
  const top = Math.max(...points.map(({ estimate: [mean, margin] }) => mean + (margin ?? 0))) || 1;
  const least = Math.min(...points.map(({ estimate: [mean] }) => mean));
  const pad = numeric ? (xs.at(-1) - xs[0]) * 0.04 : 1;
  const labels = ticks.map((tick) => (numeric ? [tick] : tickLines(tick || 'default')));
  const look = { font: `12px ${getComputedStyle(box).fontFamily}`, stroke: colour('soft') };
  const reading = el('p.reading');
  const read = ({ cursor }) => {
    const here = points.filter((point) => point.at === xs[cursor.idx]);
    fill(reading, here.map((p) => `${series[p.s].name || p.tick}: ${estimateText(p.estimate)}`).join('  ·  '));
  };
  const options = {
    width: box.clientWidth,
    height: CHART_HEIGHT,
    legend: { show: false },
    cursor: { y: false, drag: { x: false } },
    scales: {
      x: { time: false, range: [xs[0] - pad, xs.at(-1) + pad] },
      y: logarithmic ? { distr: 3, range: uPlot.rangeLog(least * 0.9, top, 10, true) } : { range: [0, top * 1.08] },
    },
    axes: [
      {
        ...look,
        label: axis,
        labelFont: look.font,
        labelSize: 18,
        size: 14 + 17 * Math.max(...labels.map((lines) => lines.length)),
        grid: { show: false },
        splits: () => ticks.map((_, t) => place(t, (series.length - 1) / 2)),
        values: () => labels.map((lines) => lines.join('\n')),
      },
      { ...look, size: 70, grid: { width: 1 }, values: (_, splits) => splits.map((y) => y == null ? '' : figure(y)) },
    ],
    series: [
      {},
      ...series.map(({ colour: stroke }) =>
        numeric
          ? { stroke, width: 2, spanGaps: true, points: { show: true, size: 7, fill: stroke } }
          : { stroke, fill: stroke, points: { show: false }, paths: uPlot.paths.bars({ size: [0.85, 70] }) },
      ),
    ],
    hooks: { draw: [(plot) => drawWhiskers(plot, points)], setCursor: [read] },
  };
  const plot = new uPlot(options, [xs, ...means], fill(box));
  box.append(reading);
  return plot;
}
