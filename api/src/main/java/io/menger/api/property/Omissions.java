package io.menger.api.property;

import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.output.Lag;
import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** Finds the broadcasts of correct sources that correct nodes did not deliver. */
record Omissions(Run run, Retention retention) {
  Optional<String> firstLoss() {
    return first(true);
  }

  Optional<String> firstStall() {
    return first(false);
  }

  private Optional<String> first(boolean gapsCount) {
    return run.inputs().entrySet().stream()
        .filter(input -> !run.faulty().contains(input.getKey()))
        .flatMap(input -> new OfSource(input.getKey(), input.getValue()).first(gapsCount).stream())
        .findFirst();
  }

  /** What became of one source's broadcasts, and which losses the run excuses. */
  private final class OfSource {
    private final NodeId source;
    private final int count;
    private final SortedMap<NodeId, Fates> fates = new TreeMap<>();

    /** The broadcasts that some correct node really dropped. */
    private final BitSet dropped = new BitSet();

    /** The last broadcast that the settings let a correct node drop. */
    private final long droppable;

    private final int leastPosition;

    OfSource(NodeId source, List<Payload> inputs) {
      this.source = source;
      this.count = inputs.size();
      run.correct().forEach(node -> fates.put(node, new Fates(run, node, source, count)));
      fates.values().forEach(at -> dropped.or(at.dropped()));
      run.departed().forEach(node -> dropped.or(new Fates(run, node, source, count).dropped()));
      IntSummaryStatistics positions =
          fates.values().stream().mapToInt(Fates::position).summaryStatistics();
      droppable = retention.droppable(run, inputs.subList(0, Math.max(0, positions.getMax())));
      leastPosition = positions.getMin();
    }

    Optional<String> first(boolean gapsCount) {
      boolean mayStall = mayStall();
      for (Map.Entry<NodeId, Fates> entry : fates.entrySet()) {
        Fates at = entry.getValue();
        for (int lacking = at.nextLacking(0); lacking <= count; lacking = at.nextLacking(lacking)) {
          if (at.skipped(lacking) ? gapsCount && !maySkip(at, lacking) : !mayStall) {
            return Optional.of(
                "node %s never delivered broadcast %s of %s%s"
                    .formatted(entry.getKey(), lacking, source, report(at, lacking, gapsCount)));
          }
        }
      }
      return Optional.empty();
    }

    private boolean maySkip(Fates at, int sequence) {
      return sequence <= droppable && (!at.skippedOnWord(sequence) || dropped.get(sequence));
    }

    /** A stall is excused only if the protocol reports it as a lag and the outputs confirm that. */
    private boolean mayStall() {
      return !run.faulty().isEmpty()
          && !dropped.isEmpty()
          && run.correct().stream()
              .flatMap(node -> run.lags(node).stream())
              .filter(lag -> lag.source().equals(source))
              .filter(lag -> lag.behind() > 0 && lag.goneUpTo() > lag.position())
              .mapToLong(Lag::position)
              .filter(position -> position >= 0 && position < droppable)
              .anyMatch(position -> isFurthestBehind(position) && dropped.get((int) position + 1));
    }

    /** A node that has lost the end of its log is further behind than its deliveries suggest. */
    private boolean isFurthestBehind(long position) {
      return position == leastPosition
          || (position < leastPosition
              && fates.values().stream().anyMatch(at -> at.cannotFetchAgain(position + 1)));
    }

    private String report(Fates at, int lacking, boolean gapsCount) {
      if (!at.skipped(lacking)) {
        return gapsCount ? "" : ", and reported no gap";
      }
      if (retention.equals(Retention.UNBOUNDED)) {
        return ", and reported a gap: it was no longer retained";
      }
      return lacking > droppable
          ? ", and reported a gap that retention does not excuse"
          : ", and reported a gap although no correct node had dropped it";
    }
  }
}
