package io.menger.core.internal.shrink;

import io.menger.api.BadInputException;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.Settings;
import io.menger.core.internal.trace.Recording;
import io.menger.core.scenario.Assembler;
import io.menger.core.scenario.Scenario;
import io.menger.core.scenario.Setup;
import io.menger.core.simulation.Outcome;
import io.menger.core.simulation.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Removes parts of a failing script for as long as the same property stays violated. It tries
 * faulty nodes, inputs, varied settings, the time before stabilisation, lies and then all other
 * choices. Choices are removed in blocks whose length halves, as in delta debugging.
 *
 * @param <M> the protocol's messages
 */
public final class Shrinker<M> {
  /** Shrinking stops after this many steps of work. A time limit would not be repeatable. */
  private static final long BUDGET = 6_000_000;

  private static final Pattern EXCEPTION_CLASS = Pattern.compile(" threw ([\\w.$]+)");

  private final Assembler assembler;
  private final String failure;
  private Script<M> best;
  private Setup<M> setup;
  private long work;

  private Shrinker(Assembler assembler, Setup<M> setup, Script<M> script, Verdict.Finding failure) {
    this.assembler = assembler;
    this.setup = setup;
    this.best = script;
    this.failure = kindOf(failure);
  }

  /** Returns a smaller failing run, or nothing if no script repeats the recorded failure. */
  public static <M> Optional<Recording> shrink(
      Assembler assembler, Setup<M> setup, Recording recording) {
    Verdict.Finding failure = recording.verdict().violation().orElseThrow();
    if (!setup.scheduler().allowsAnyOrder()) {
      return shrink(assembler, setup, Script.scheduled(recording, setup), failure);
    }
    ScriptRecorder<M> recorder = new ScriptRecorder<>(setup.scenario());
    recording.simulation(setup).observer(recorder).build().run();
    return shrink(assembler, setup, recorder.script(), failure);
  }

  /** Returns a smaller run with this failure, or nothing if the script does not have it. */
  public static <M> Optional<Recording> shrink(
      Assembler assembler, Setup<M> setup, Script<M> script, Verdict.Finding failure) {
    Shrinker<M> shrinker = new Shrinker<>(assembler, setup, script, failure);
    return shrinker.adopts(script) ? Optional.of(shrinker.smallest()) : Optional.empty();
  }

  private Recording smallest() {
    Script<M> before;
    do {
      before = best;
      fewerFaultyNodes();
      fewerInputs();
      fewerSettings();
      if (setup.timeline().isPresent()) {
        earlierStabilisation();
        // With the ticks kept, each lie keeps its time, so most other steps can be removed first.
        remove(choice -> !best.isLie(choice) && !(choice instanceof ScriptChoice.Tick));
      }
      remove(best::isLie);
      remove(
          choice -> choice instanceof ScriptChoice.Lose || choice instanceof ScriptChoice.Rewire);
      remove(choice -> !(choice instanceof ScriptChoice.Rewire));
    } while (!best.equals(before));
    return best.record(setup);
  }

  /** Tries making each liar correct. Its choices stay, so its honest messages keep their order. */
  private void fewerFaultyNodes() {
    for (NodeId node : best.faulty()) {
      adopts(best.with(best.scenario().toBuilder().faulty(best.faulty().without(node))));
    }
  }

  private void fewerInputs() {
    for (NodeId source : setup.inputs().keySet()) {
      IdSet rest = best.scenario().sources().without(source);
      if (!rest.isEmpty()) {
        adopts(best.with(best.scenario().toBuilder().sources(rest)));
      }
    }
    for (int fewer = best.scenario().payloads().size() / 2; fewer > 0; fewer /= 2) {
      List<Payload> payloads = best.scenario().payloads();
      adopts(
          best.with(
              best.scenario().toBuilder().payloads(payloads.subList(0, payloads.size() - fewer))));
    }
  }

  private void fewerSettings() {
    List<String> varied =
        setup.protocol().variations().stream().map(one -> one.setting().key()).toList();
    for (String key : best.scenario().settings().asMap().keySet()) {
      Map<String, String> rest = new TreeMap<>(best.scenario().settings().asMap());
      if (rest.remove(key) != null && varied.contains(Settings.nameIn(key))) {
        adopts(best.with(best.scenario().toBuilder().settings(Settings.of(rest))));
      }
    }
  }

  private void earlierStabilisation() {
    for (int less = best.scenario().gst().orElse(0); less > 0; less /= 2) {
      int earlier = best.scenario().gst().orElse(0) - less;
      if (earlier >= 0) {
        adopts(best.with(best.scenario().toBuilder().gst(earlier)));
      }
    }
    List<ScriptChoice<M>> unpaused = new ArrayList<>(best.choices());
    unpaused.replaceAll(
        choice ->
            choice instanceof ScriptChoice.Tick ? new ScriptChoice.Tick<>(IdSet.of()) : choice);
    adopts(best.with(unpaused));
  }

  /** Works from the end, where a choice is least likely to matter to the others. */
  private void remove(Predicate<ScriptChoice<M>> removable) {
    int length = count(removable);
    while (length > 0) {
      for (int end = count(removable); end > 0 && work < BUDGET; end -= length) {
        adopts(best.with(without(removable, end - length, end)));
      }
      length = length == 1 ? 0 : Math.min((length + 1) / 2, count(removable));
    }
  }

  private int count(Predicate<ScriptChoice<M>> removable) {
    return (int) best.choices().stream().filter(removable).count();
  }

  private List<ScriptChoice<M>> without(Predicate<ScriptChoice<M>> removable, int first, int end) {
    List<ScriptChoice<M>> kept = new ArrayList<>();
    int index = -1;
    for (ScriptChoice<M> choice : best.choices()) {
      if (!removable.test(choice) || ++index < first || index >= end) {
        kept.add(choice);
      }
    }
    return kept;
  }

  private boolean adopts(Script<M> candidate) {
    Optional<Setup<M>> assembled = work < BUDGET ? setupOf(candidate.scenario()) : Optional.empty();
    if (assembled.isEmpty()) {
      return false;
    }
    Outcome outcome = candidate.run(assembled.get());
    work += outcome.cost().steps() + outcome.cost().messages() + candidate.choices().size();
    if (outcome.verdict().violation().map(Shrinker::kindOf).filter(failure::equals).isEmpty()) {
      return false;
    }
    best = candidate;
    setup = assembled.get();
    return true;
  }

  /**
   * Returns nothing for changes that no longer fit together or break the protocol's assumptions.
   */
  @SuppressWarnings("unchecked") // The protocol keeps its form, and so its type of message.
  private Optional<Setup<M>> setupOf(Scenario scenario) {
    if (scenario.equals(setup.scenario())) {
      return Optional.of(setup);
    }
    if (scenario.changes().isEmpty() && !setup.changes().isEmpty() && !scenario.ports()) {
      return Optional.empty();
    }
    try {
      return Optional.of((Setup<M>) assembler.assemble(scenario));
    } catch (BadInputException e) {
      return Optional.empty();
    }
  }

  private static String kindOf(Verdict.Finding violation) {
    Matcher thrown = EXCEPTION_CLASS.matcher(violation.detail());
    return violation.property().equals(Verdict.EXCEPTION) && thrown.find()
        ? thrown.group(1)
        : violation.property();
  }
}
