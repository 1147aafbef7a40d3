package io.menger.core.trace;

import io.menger.api.IdSet;
import io.menger.core.internal.trace.Recording;
import io.menger.core.internal.trace.StepCause;
import io.menger.core.internal.trace.TraceStep;
import io.menger.support.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Tells a recording in a few lines. */
record Story(Recording recording, Legend legend) {
  private static final int MAX_EVENTS = 30;

  List<String> lines() {
    List<String> lines = new ArrayList<>(List.of(cast()));
    List<String> events = new ArrayList<>();
    for (int number = 0; number < recording.steps().size(); number++) {
      String prefix = "Step " + number + ": ";
      tell(recording.steps().get(number), event -> events.add(prefix + event));
    }
    events.stream().limit(MAX_EVENTS).forEach(lines::add);
    if (events.size() > MAX_EVENTS) {
      lines.add("... and " + (events.size() - MAX_EVENTS) + " more such events.");
    }
    String steps = Text.count(recording.steps().size() - 1, "step");
    lines.add(
        recording.quiet()
            ? "All that is under way arrives, and the correct nodes fall quiet after " + steps + "."
            : "The run stops after " + steps + ".");
    recording
        .verdict()
        .violation()
        .ifPresent(found -> lines.add("Violated: " + found.property() + ": " + found.detail()));
    return lines;
  }

  private String cast() {
    IdSet faulty = recording.faulty();
    if (faulty.isEmpty()) {
      return "No node is faulty.";
    }
    boolean one = faulty.size() == 1;
    String names = faulty.stream().map(legend::describe).collect(Collectors.joining(", "));
    boolean silent = recording.steps().stream().noneMatch(recording::isLie);
    return (one ? "Node " + names + " is faulty" : "Nodes " + names + " are faulty")
        + (silent ? (one ? ", and says nothing." : ", and say nothing.") : ".");
  }

  private void tell(TraceStep step, Consumer<String> events) {
    if (step.event() instanceof StepCause.Arrival arrival) {
      String from = legend.describe(arrival.from());
      String to = legend.describe(arrival.to());
      if (recording.isLie(step)) {
        events.accept("faulty " + from + " tells " + to + ": " + arrival.message().text());
      } else if (step.decisive()) {
        String order = arrival.position() > 0 ? ", out of order" : "";
        events.accept(to + " hears from " + from + order + ": " + arrival.message().text());
      }
    } else if (step.event() instanceof StepCause.Turn turn && step.decisive()) {
      events.accept(legend.describe(turn.node()) + " takes a turn");
    } else if (step.event() instanceof StepCause.Rewiring rewiring) {
      events.accept(rewiring.toString());
    }
    for (TraceStep.Sent sent : step.sent()) {
      if (sent.lost() && !recording.faulty().meets(IdSet.of(sent.from(), sent.to()))) {
        events.accept(
            "lost between %s and %s: %s"
                .formatted(
                    legend.describe(sent.from()),
                    legend.describe(sent.to()),
                    sent.message().text()));
      }
    }
  }
}
