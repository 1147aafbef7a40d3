package io.menger.api.property;

import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.output.Delivery;
import io.menger.api.output.Gap;
import io.menger.api.output.Output;
import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Finds the broadcasts of correct sources that correct nodes did not deliver. */
record Omissions(Run run, Retention retention) {
  /** What became of one source's broadcasts at one node, by sequence number. */
  private record Fates(BitSet delivered, BitSet skipped) {
    int position() {
      BitSet settled = (BitSet) delivered.clone();
      settled.or(skipped);
      return settled.nextClearBit(1) - 1;
    }
  }

  Optional<String> firstLoss() {
    return first(true);
  }

  Optional<String> firstStall() {
    return first(false);
  }

  private Optional<String> first(boolean gapsCount) {
    return run.inputs().entrySet().stream()
        .filter(input -> !run.faulty().contains(input.getKey()))
        .flatMap(input -> first(input.getKey(), input.getValue(), gapsCount).stream())
        .findFirst();
  }

  private Optional<String> first(NodeId source, List<Payload> inputs, boolean gapsCount) {
    Map<NodeId, Fates> fates = new TreeMap<>();
    run.correct().forEach(node -> fates.put(node, fates(node, source, inputs.size())));
    IntSummaryStatistics positions =
        fates.values().stream().mapToInt(Fates::position).summaryStatistics();
    long droppable = retention.droppable(run, inputs.subList(0, Math.max(0, positions.getMax())));
    // A node that has lost the end of its log stands before what its application has had.
    boolean mayStall = showsStall(source, Math.min(positions.getMin(), droppable - 1));
    for (Map.Entry<NodeId, Fates> at : fates.entrySet()) {
      BitSet delivered = at.getValue().delivered();
      for (int lacking = delivered.nextClearBit(1);
          lacking <= inputs.size();
          lacking = delivered.nextClearBit(lacking + 1)) {
        boolean skipped = at.getValue().skipped().get(lacking);
        if (skipped ? gapsCount && lacking > droppable : !mayStall) {
          return Optional.of(
              "node %s never delivered broadcast %s of %s%s"
                  .formatted(at.getKey(), lacking, source, report(skipped, gapsCount)));
        }
      }
    }
    return Optional.empty();
  }

  private String report(boolean skipped, boolean gapsCount) {
    if (!skipped) {
      return gapsCount ? "" : ", and reported no gap";
    }
    return retention.equals(Retention.UNBOUNDED)
        ? ", and reported a gap: it was no longer retained"
        : ", and reported a gap that retention does not excuse";
  }

  private Fates fates(NodeId node, NodeId source, int count) {
    Fates fates = new Fates(new BitSet(), new BitSet());
    for (Output output : run.outputs(node)) {
      if (output instanceof Delivery delivery && delivery.source().equals(source)) {
        mark(fates.delivered(), delivery.sequence(), Math.min(delivery.sequence(), count));
      } else if (output instanceof Gap gap
          && gap.kind() == Gap.Kind.SKIPPED
          && gap.source().equals(source)) {
        mark(fates.skipped(), Math.max(1, gap.first()), Math.min(gap.last(), count));
      }
    }
    return fates;
  }

  private static void mark(BitSet numbers, long first, long last) {
    if (first >= 1 && first <= last) {
      numbers.set((int) first, (int) last + 1);
    }
  }

  private boolean showsStall(NodeId source, long position) {
    return !run.faulty().isEmpty()
        && run.correct().stream()
            .flatMap(node -> run.lags(node).stream())
            .filter(lag -> lag.source().equals(source) && lag.position() <= position)
            .anyMatch(lag -> lag.behind() > 0 && lag.goneUpTo() > lag.position());
  }
}
