package io.menger.core.internal.trace;

import io.menger.api.IdSet;
import io.menger.core.simulation.Outcome;
import io.menger.core.simulation.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Finds where a repeat of a run first differs from its recording. */
record ReplayComparison(Recording recording, List<TraceStep> repeat, Outcome outcome) {
  /** One thing that a node did. Effects are compared by key, since a message's text may change. */
  private record Effect(List<Object> key, Supplier<String> words) {}

  void requireSameSteps() {
    List<TraceStep> recorded = recording.steps();
    for (int step = 0; step < recorded.size(); step++) {
      if (step == repeat.size()) {
        throw thrown()
            .map(detail -> difference(repeat.size() - 1, detail))
            .orElse(difference(step, "that cannot happen now"));
      }
      if (!keyOf(recorded.get(step).event()).equals(keyOf(repeat.get(step).event()))) {
        throw difference(step, "instead, " + repeat.get(step).event());
      }
      compare(step, effects(recorded.get(step)), effects(repeat.get(step)));
    }
  }

  private static Object keyOf(StepCause event) {
    return event instanceof StepCause.Arrival arrival
        ? List.of(arrival.from(), arrival.to(), arrival.position())
        : event;
  }

  private List<Effect> effects(TraceStep step) {
    IdSet faulty = outcome.faulty();
    List<Effect> effects = new ArrayList<>();
    for (TraceStep.Sent sent : step.sent()) {
      if (!faulty.contains(sent.from())) {
        effects.add(
            new Effect(
                List.of(sent.from(), sent.to(), sent.message().bytes()),
                () ->
                    "node %s sends %s \"%s\""
                        .formatted(sent.from(), sent.to(), sent.message().text())));
      }
    }
    for (TraceStep.Said said : step.outputs()) {
      if (!faulty.contains(said.node())) {
        effects.add(
            new Effect(List.of(said), () -> "node " + said.node() + " outputs " + said.text()));
      }
    }
    if (step.again()) {
      effects.add(new Effect(List.of(), () -> "it asks for another turn"));
    }
    return effects;
  }

  private void compare(int step, List<Effect> before, List<Effect> now) {
    for (int i = 0; i < Math.max(before.size(), now.size()); i++) {
      if (i < before.size() && i < now.size() && before.get(i).key().equals(now.get(i).key())) {
        continue;
      }
      String was = words(before, i);
      String is = thrown().filter(detail -> step == repeat.size() - 1).orElse(words(now, i));
      throw difference(
          step,
          was.equals(is)
              ? was + ", but now in other bytes"
              : "in the recording " + was + ", but now " + is);
    }
  }

  private static String words(List<Effect> effects, int index) {
    return index < effects.size() ? effects.get(index).words().get() : "nothing more happens";
  }

  void requireSameEnding() {
    int last = recording.steps().size() - 1;
    Verdict now = outcome.verdict();
    boolean same =
        recording.revision() < outcome.setup().protocol().revision()
            // A later revision may promise more.
            ? statuses(now).containsAll(statuses(recording.verdict()))
                && now.status() == recording.verdict().status()
            : statuses(now).equals(statuses(recording.verdict()));
    if (!same) {
      throw difference(
          last,
          "after this last step the verdict was %s, but now it is %s"
              .formatted(statuses(recording.verdict()), statuses(outcome.verdict())));
    }
  }

  private static List<String> statuses(Verdict verdict) {
    return verdict.findings().stream()
        .map(finding -> finding.property() + " " + finding.status())
        .toList();
  }

  private Optional<String> thrown() {
    return outcome
        .verdict()
        .violation()
        .filter(finding -> finding.property().equals(Verdict.EXCEPTION))
        .map(Verdict.Finding::detail);
  }

  private ReplayMismatch difference(int step, String what) {
    return new ReplayMismatch(step, "(" + recording.steps().get(step).event() + ") " + what);
  }
}
