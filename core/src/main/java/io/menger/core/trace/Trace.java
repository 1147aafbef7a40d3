package io.menger.core.trace;

import io.menger.api.BadInputException;
import io.menger.api.Plugin;
import io.menger.api.Protocol;
import io.menger.api.Setting;
import io.menger.api.Settings;
import io.menger.core.internal.builtin.RandomScheduler;
import io.menger.core.internal.shrink.EarlierRevision;
import io.menger.core.internal.shrink.Shrinker;
import io.menger.core.internal.trace.Recording;
import io.menger.core.internal.trace.ReplayMismatch;
import io.menger.core.internal.trace.StepRecorder;
import io.menger.core.plugin.Plugins;
import io.menger.core.scenario.Assembler;
import io.menger.core.scenario.Scenario;
import io.menger.core.scenario.Setup;
import io.menger.core.simulation.Outcome;
import io.menger.core.simulation.Simulation;
import io.menger.core.simulation.Simulator;
import io.menger.core.simulation.Verdict;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;

/**
 * One run, step by step, with all that is needed to repeat it but the protocol's code. Immutable.
 *
 * <pre>{@code
 * Trace.record(setup).write(file);
 * Outcome again = Trace.read(file).replay(simulator);
 * }</pre>
 *
 * <p>{@link #read} and {@link #write} need {@code jackson-databind} on the class path.
 */
public final class Trace {
  private final Recording recording;
  private final Legend legend;

  Trace(Recording recording, Legend legend) {
    this.recording = recording;
    this.legend = legend;
  }

  /** Runs a setup to its end, and returns the trace. */
  public static <M> Trace record(Setup<M> setup) {
    Recording recording = StepRecorder.record(setup);
    return new Trace(
        recording.verdict().violation().isEmpty() || repeats(recording, setup)
            ? recording
            : recording.fromSeed(),
        Legend.NONE);
  }

  /**
   * Returns whether the steps repeat the verdict. They cannot if the adversary or scheduler threw.
   */
  private static boolean repeats(Recording recording, Setup<?> setup) {
    try {
      recording.replayToVerdict(setup);
      return true;
    } catch (ReplayMismatch e) {
      return false;
    }
  }

  /**
   * Wraps a recording. Not API: the checker uses it.
   *
   * @hidden
   */
  @SuppressWarnings({"InvalidBlockTag", "exports"}) // Javadoc allows the tag on methods.
  public static Trace of(Recording recording) {
    return new Trace(recording, Legend.NONE);
  }

  /**
   * Reads a trace file.
   *
   * @throws BadInputException if it is missing, cut off, damaged or of a newer format
   */
  public static Trace read(Path file) {
    return TraceFile.read(file);
  }

  /**
   * Writes the trace as JSON Lines, whole or not at all.
   *
   * @throws BadInputException if the file cannot be written
   */
  public void write(Path file) {
    TraceFile.write(file, this);
  }

  Recording recording() {
    return recording;
  }

  /** Returns what was run, with the faulty nodes, sources and changes that the seed chose. */
  public Scenario scenario() {
    return recording.scenario();
  }

  /** Returns the verdict that the run had. */
  public Verdict verdict() {
    return recording.verdict();
  }

  /** Returns the number of recorded deliveries, turns, ticks and changes. */
  public int steps() {
    return recording.steps().size() - 1;
  }

  /** Returns how many messages correct nodes got from faulty ones, whether false or not. */
  public int lies() {
    return (int) recording.steps().stream().filter(recording::isLie).count();
  }

  /** Returns the labels and positions of the nodes. */
  public Legend legend() {
    return legend;
  }

  /** Returns this trace with other labels and positions. */
  public Trace withLegend(Legend other) {
    return new Trace(recording, other);
  }

  /**
   * Returns the run in a few lines: the faulty nodes and the inputs, then the lies, the losses, the
   * changes and the steps that shrinking could not move, and then the outputs and the violation.
   */
  public List<String> story() {
    return new Story(recording, legend).lines();
  }

  /**
   * Repeats the run with the simulator's protocol of that name. The outcome has the same verdict.
   * If the trace is of an earlier {@linkplain Protocol#revision() revision}, the steps may differ.
   *
   * @throws DivergenceException if the protocol now behaves otherwise
   * @throws BadInputException if the simulator lacks the protocol
   */
  public Outcome replay(Simulator simulator) {
    Setup<?> setup = setup(simulator);
    return repeating(() -> repeatable(setup).replayToVerdict(setup));
  }

  /**
   * Runs the protocol's present code with the same lies, losses and changes, in the same order as
   * far as that is possible. Unlike {@link #replay}, it may end with any verdict, so a test can
   * show that a fault stays mended.
   */
  public Outcome follow(Simulator simulator) {
    Setup<?> setup = setup(simulator);
    return repeating(
        () -> EarlierRevision.asNearlyAsPossible(recording, setup).replayToVerdict(setup));
  }

  /** Returns a source of new builders that repeat the run, for watching it with an observer. */
  public Supplier<Simulation.Builder<?>> simulations(Simulator simulator) {
    Setup<?> setup = setup(simulator);
    Recording steps = repeating(() -> repeatable(setup));
    return () -> repeating(() -> steps.simulation(setup));
  }

  private static <T> T repeating(Supplier<T> repeat) {
    try {
      return repeat.get();
    } catch (ReplayMismatch e) {
      throw new DivergenceException(e.step(), e.difference());
    }
  }

  private Recording repeatable(Setup<?> setup) {
    return recording.revision() < setup.protocol().revision()
        ? EarlierRevision.follow(recording, setup)
        : recording;
  }

  /**
   * Returns a run that violates the same property with as few faulty nodes, inputs, lies, losses,
   * changes and chosen steps as a bounded search finds. It keeps to this run's timing model and
   * scheduler, and is fair to its end. Returns this trace if it has no violation, or one that its
   * steps alone do not repeat.
   */
  public Trace shrink(Simulator simulator) {
    return shrunk(simulator).orElse(this);
  }

  /**
   * Shrinks as {@link #shrink} does, but may order the steps as this run's scheduler never would.
   * That gives a clearer story. The result's scheduler is {@code random}.
   */
  public Trace shrinkInAnyOrder(Simulator simulator) {
    return new Trace(recording.withScheduler(RandomScheduler.NAME), legend)
        .shrunk(simulator)
        .orElse(this);
  }

  private Optional<Trace> shrunk(Simulator simulator) {
    if (recording.seeded() || verdict().violation().isEmpty()) {
      return Optional.empty();
    }
    Setup<?> setup = setup(simulator);
    return repeating(() -> Shrinker.shrink(simulator.assembler(), setup, repeatable(setup)))
        .map(shrunk -> new Trace(shrunk, legend));
  }

  private Setup<?> setup(Simulator simulator) {
    Assembler assembler = simulator.assembler();
    Scenario run = recording.seeded() ? scenario() : withoutAbsentPlugins(assembler);
    Protocol<?> protocol = assembler.protocolOf(run);
    if (recording.revision() >= protocol.revision()) {
      return assembler.assemble(run);
    }
    Map<String, String> settings = new TreeMap<>(protocol.defaultsAt(recording.revision()).asMap());
    settings.putAll(run.settings().asMap());
    return assembler.assemble(run.toBuilder().settings(Settings.of(settings)).build());
  }

  /** The steps stand in for the adversary, scheduler and channels, which need not be installed. */
  private Scenario withoutAbsentPlugins(Assembler assembler) {
    Plugins plugins = assembler.plugins();
    Scenario given = scenario();
    if (has(plugins.adversaries(), given.adversary())
        && has(plugins.schedulers(), given.scheduler())
        && has(plugins.channels(), given.channel())) {
      return given;
    }
    Map<String, String> settings = new TreeMap<>(given.settings().asMap());
    List<String> known = assembler.protocolOf(given).settings().stream().map(Setting::key).toList();
    settings.keySet().removeIf(key -> !known.contains(Settings.nameIn(key)));
    Scenario defaults = Scenario.on(given.topology()).build();
    return given.toBuilder()
        .adversary(defaults.adversary())
        .scheduler(defaults.scheduler())
        .channel(defaults.channel())
        .settings(Settings.of(settings))
        .build();
  }

  private static boolean has(List<? extends Plugin> plugins, String name) {
    return plugins.stream().anyMatch(plugin -> plugin.name().equals(name));
  }

  /** Returns the {@linkplain #story story}. */
  @Override
  public String toString() {
    return String.join("\n", story());
  }
}
