// The page of a run.

const drawing = new Drawing('The network');
const findings = data.properties.map((p) => [p.name, el(`b.${p.status}`, p.status), p.detail]);
showPage(
  { verdict: data.verdict, badge: data.verdict, headline: data.title, facts: [data.protocol, `k = ${data.k}`] },
  el('div.split', el('div.card.stage', drawing.element), el('div.side', card('Properties', table(null, findings)))),
);
drawing.draw();
