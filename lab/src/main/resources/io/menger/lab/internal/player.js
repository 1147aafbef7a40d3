// Play, step and scrub. While a claim is followed, steps that do not touch it are skipped.

const PLAY_SECONDS = 25;
const SLOWEST_TICK_MS = 700;
const FASTEST_TICK_MS = 60;

/** Returns the events that a reader who follows this topic stops at. */
function stopsOf(topic) {
  const touches = ({ at, kind, message }) =>
    kind === 'change' || kind === 'end' || at === 0 ||
    [message, ...beliefsAt(at), ...sendsAt(at).map((send) => send.message)].some((about) => about?.topic === topic) ||
    notesAt(at).some((note) => note.alarm);
  return events.filter((event) => topic === null || !traced || touches(event)).map((event) => event.at);
}

class Player {
  #state = {};
  #stops = [];
  #timer = null;

  constructor(update, violation) {
    this.update = update;
    const button = (title, text, onclick) => el('button', { title, ariaLabel: title, onclick }, text);
    this.toggle = el('button.play', { title: 'Play or pause (space)', onclick: () => this.#playOrPause() }, 'Play');
    this.slider = el('input', { type: 'range', min: 0, max: lastEvent, ariaLabel: 'Time', oninput: () => this.#goTo(+this.slider.value) });
    this.clock = el('span.clock');
    this.caption = el('p.caption');
    const mark = (kind, at, title) => {
      const element = el(`button.mark.${kind}`, { title, ariaLabel: title, onclick: () => this.#goTo(at) });
      element.style.left = `${(100 * at) / lastEvent}%`;
      return element;
    };
    const changes = events.filter((event) => event.kind === 'change').map(({ at, text }) => mark('change', at, text));
    const marks = el('div.marks', changes, violation != null && mark('violation', violation, 'The violation'));
    const buttons = [
      this.toggle,
      button('To the start', '⇤', () => this.#goTo(0)),
      button('Step back', '←', () => this.#step(-1)),
      button('Step forward', '→', () => this.#step(1)),
      button('To the end', '⇥', () => this.#goTo(lastEvent)),
    ];
    this.element = el('div.player', el('div.transport', buttons, el('div.track', marks, this.slider), this.clock), this.caption);
    addEventListener('keydown', (event) => this.#key(event));
  }

  show(state) {
    if (state.topic !== this.#state.topic) this.#stops = stopsOf(state.topic);
    this.#state = { ...state };
    this.slider.value = state.at;
    fill(this.clock, `step ${figure(events[state.at].step)} of ${figure(data.cost.steps)}`);
    const words = eventWords(events[state.at], state.topic);
    fill(this.caption, words).title = words;
  }

  #key(event) {
    if (event.target.matches('select, summary') || event.altKey || event.metaKey || event.ctrlKey) return;
    if (event.key === 'ArrowLeft' || event.key === 'ArrowRight') this.#step(event.key === 'ArrowLeft' ? -1 : 1);
    else if (event.key === ' ' && !event.target.matches('button')) this.#playOrPause();
    else return;
    event.preventDefault();
  }

  #goTo(at) {
    this.#pause();
    this.update({ at });
  }

  #stopAfter(stops) {
    const next = this.#stops.findIndex((stop) => stop > this.#state.at);
    return next < 0 ? lastEvent : (this.#stops[next + stops - 1] ?? lastEvent);
  }

  #step(direction) {
    this.#goTo(direction > 0 ? this.#stopAfter(1) : (this.#stops.findLast((stop) => stop < this.#state.at) ?? 0));
  }

  #pause() {
    clearTimeout(this.#timer);
    this.#timer = null;
    fill(this.toggle, 'Play');
  }

  #playOrPause() {
    if (this.#timer !== null) return this.#pause();
    if (this.#state.at === lastEvent) this.update({ at: 0 });
    fill(this.toggle, 'Pause');
    return this.#scheduleTick();
  }

  #scheduleTick() {
    const each = Math.min(SLOWEST_TICK_MS, (1000 * PLAY_SECONDS) / this.#stops.length);
    const stride = Math.ceil(FASTEST_TICK_MS / each);
    this.#timer = setTimeout(() => {
      this.update({ at: this.#stopAfter(stride) });
      if (this.#state.at === lastEvent) this.#pause();
      else this.#scheduleTick();
    }, each * stride);
  }
}
