package io.menger.lab.report;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.internal.Text;
import io.menger.api.output.Blame;
import io.menger.api.property.Run;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One finding that correct nodes share at the end of a run.
 *
 * @param finding as the first of them reports it
 * @param holders the nodes that report it
 */
public record BlameSummary(Blame finding, IdSet holders) {
  /** Returns a run's findings: names first, and then the most widely held. */
  public static List<BlameSummary> of(Run run) {
    Map<String, BlameSummary> shared = new LinkedHashMap<>();
    for (NodeId node : run.correct()) {
      for (Blame finding : Blame.standing(run.outputs(node, Blame.class))) {
        shared.merge(
            finding.summary(),
            new BlameSummary(finding, IdSet.of(node)),
            (first, next) -> new BlameSummary(first.finding, first.holders.with(node)));
      }
    }
    return shared.values().stream()
        .sorted(
            Comparator.<BlameSummary, Blame.Kind>comparing(one -> one.finding.kind())
                .thenComparing(one -> -one.holders.size()))
        .toList();
  }

  /** Returns who is blamed, such as "node 7". */
  public String subject() {
    return switch (finding.kind()) {
      case NAMED, PARDONED -> "node " + finding.nodes().get(0);
      case SUSPECTED -> "one of " + finding.nodes();
      case TOO_MANY -> "more than k nodes";
    };
  }

  /** Returns who holds it and why, in a run with so many correct nodes. */
  public String grounds(int correct) {
    return "%s by %s %s. At %s: %s"
        .formatted(
            finding.kind() == Blame.Kind.SUSPECTED
                ? "suspected"
                : finding.kind() == Blame.Kind.TOO_MANY ? "found faulty" : "named",
            holders.size() == correct ? "all" : holders.size() + " of",
            Text.count(correct, "correct node"),
            holders.get(0),
            finding.evidence());
  }
}
