package io.menger.core.trace;

import io.menger.api.IdSet;
import io.menger.api.Payload;
import io.menger.api.internal.Text;
import io.menger.api.output.Acknowledgement;
import io.menger.core.internal.builtin.RandomScheduler;
import io.menger.core.internal.trace.Recording;
import io.menger.core.internal.trace.StepCause;
import io.menger.core.internal.trace.TraceStep;
import io.menger.core.ports.Introduction;
import io.menger.core.scenario.Scenario;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Describes a recorded run in a few sentences. */
record Story(Recording recording, Legend legend) {
  private static final int MAX_EVENTS = 60;
  private static final int MAX_LISTED = 12;

  /** Outputs that only tell the runtime how far a node has got. */
  private static final Pattern BOOKKEEPING =
      Pattern.compile(
          "(%s|%s)\\[.*"
              .formatted(Acknowledgement.class.getSimpleName(), Introduction.class.getSimpleName()),
          Pattern.DOTALL);

  List<String> lines() {
    List<String> lines = new ArrayList<>(List.of(cast()));
    lines.addAll(premises());
    lines.addAll(atMost(MAX_EVENTS, events(), "such events"));
    lines.addAll(atMost(MAX_LISTED, outputs(), "outputs"));
    String steps = Text.count(recording.steps().size() - 1, "step");
    if (!recording.quiet()) {
      lines.add("The run stops after " + steps + ".");
    } else if (ticks() > 0) {
      lines.add("The run ends after " + steps + ", in tick " + ticks() + ".");
    } else {
      lines.add(
          "All that is under way arrives, and the correct nodes fall quiet after " + steps + ".");
    }
    recording
        .verdict()
        .violation()
        .ifPresent(found -> lines.add("Violated: " + found.property() + ": " + found.detail()));
    return lines;
  }

  private static List<String> atMost(int most, List<String> lines, String what) {
    return lines.size() <= most
        ? lines
        : Stream.concat(
                lines.stream().limit(most),
                Stream.of("... and " + (lines.size() - most) + " more " + what + "."))
            .toList();
  }

  private long ticks() {
    return recording.steps().stream()
        .filter(step -> step.event() instanceof StepCause.Tick)
        .count();
  }

  private List<String> premises() {
    Scenario scenario = recording.scenario();
    List<String> lines = new ArrayList<>();
    Map<String, IdSet> byInput = new TreeMap<>();
    scenario.nodeInputs().entrySet().stream()
        .filter(input -> !recording.faulty().contains(input.getKey()))
        .forEach(input -> byInput.merge(input.getValue(), IdSet.of(input.getKey()), IdSet::union));
    byInput.forEach(
        (input, nodes) -> lines.add("The input of " + named(nodes) + " is " + input + "."));
    if (!scenario.sources().isEmpty()) {
      List<Payload> payloads = scenario.payloads();
      lines.add(
          "The source is %s, with %s."
              .formatted(
                  named(scenario.sources()),
                  payloads.size() == 1 ? payloads.get(0) : Text.count(payloads.size(), "payload")));
    }
    if (scenario.gst().orElse(0) > 0) {
      lines.add("Messages may be late until tick " + scenario.gst().getAsInt() + ".");
    }
    if (!scenario.scheduler().equals(RandomScheduler.NAME)) {
      lines.add("The " + scenario.scheduler() + " scheduler orders the steps.");
    }
    return atMost(MAX_LISTED, lines, "inputs");
  }

  private String named(IdSet nodes) {
    return (nodes.size() == 1 ? "node " : "nodes ")
        + nodes.stream().limit(MAX_LISTED).map(legend::describe).collect(Collectors.joining(", "))
        + (nodes.size() > MAX_LISTED ? " and " + (nodes.size() - MAX_LISTED) + " more" : "");
  }

  private List<String> events() {
    List<String> events = new ArrayList<>();
    boolean timed = ticks() > 0;
    int tick = 0;
    for (int number = 0; number < recording.steps().size(); number++) {
      TraceStep step = recording.steps().get(number);
      tick += step.event() instanceof StepCause.Tick ? 1 : 0;
      String prefix = "Step " + number + (timed ? ", tick " + tick : "") + ": ";
      tell(step, event -> events.add(prefix + event));
    }
    return events;
  }

  private List<String> outputs() {
    Map<String, IdSet> byOutput = new LinkedHashMap<>();
    recording.steps().stream()
        .flatMap(step -> step.outputs().stream())
        .filter(said -> !BOOKKEEPING.matcher(said.text()).matches())
        .forEach(said -> byOutput.merge(said.text(), IdSet.of(said.node()), IdSet::union));
    return byOutput.entrySet().stream()
        .map(output -> "Output of " + named(output.getValue()) + ": " + output.getKey())
        .toList();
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
    } else if (step.event() instanceof StepCause.Tick tick && step.decisive()) {
      IdSet senders =
          IdSet.copyOf(step.sent().stream().map(TraceStep.Sent::from).toList())
              .minus(recording.faulty());
      if (!tick.paused().isEmpty()) {
        events.accept("the clock of " + named(tick.paused()) + " misses this tick");
      }
      if (!senders.isEmpty()) {
        events.accept("a timer fires at " + named(senders));
      }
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
