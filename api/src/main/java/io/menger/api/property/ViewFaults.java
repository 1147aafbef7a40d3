package io.menger.api.property;

import io.menger.api.Edge;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Topology;
import io.menger.api.output.View;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Compares views with one run's truth. Each finding is a sentence that lacks its subject. */
final class ViewFaults {
  private final Topology truth;
  private final List<Edge> edges;
  private final IdSet faulty;
  private final IdSet correct;
  private final int k;

  ViewFaults(Run run) {
    truth = run.topology();
    edges = truth.edges();
    faulty = run.faulty();
    correct = run.correct();
    k = run.k();
  }

  Optional<String> falsehood(View view) {
    return fakeNode(view).or(() -> falseLink(view));
  }

  Optional<String> provisionalFalsehood(View view) {
    if (view.unansweredPorts().isEmpty()) {
      return falsehood(view);
    }
    return faulty.isEmpty()
        ? Optional.of(
            "reports unanswered ports at " + view.unansweredPorts().firstKey() + " with no liar")
        : falseLink(view);
  }

  private Optional<String> fakeNode(View view) {
    return view.topology().nodes().stream()
        .filter(node -> !truth.contains(node))
        .findFirst()
        .map(node -> "reports node " + node + ", which does not exist");
  }

  private Optional<String> falseLink(View view) {
    Topology reported = view.topology();
    for (NodeId node : correct) {
      IdSet real = truth.neighbors(node);
      IdSet named = reported.neighbors(node);
      if (!named.isSubsetOf(real)) {
        Edge invented = new Edge(node, named.minus(real).get(0));
        return Optional.of("reports edge " + invented + ", which does not exist");
      }
      IdSet accepted = view.neighborhoods().get(node);
      if (accepted != null && !accepted.equals(real)) {
        return Optional.of(
            "believes that the neighbours of %s are %s, but they are %s"
                .formatted(node, accepted, real));
      }
    }
    return Optional.empty();
  }

  Optional<String> unlearntNode(View view) {
    return correct.stream()
        .filter(node -> !view.neighborhoods().containsKey(node))
        .findFirst()
        .map(node -> "never learnt the neighbours of correct node " + node);
  }

  Optional<String> missingWeak(View view) {
    return missingNode(view, node -> true).or(() -> missingEdge(view, 1));
  }

  Optional<String> missingStrong(View view) {
    return missingNode(view, node -> true).or(() -> missingEdge(view, 2));
  }

  Optional<String> missingVouched(View view) {
    return missingNode(view, this::isVouchedFor).or(() -> missingEdge(view, 2));
  }

  private boolean isVouchedFor(NodeId node) {
    return !faulty.contains(node) || truth.neighbors(node).minus(faulty).size() > k;
  }

  private Optional<String> missingNode(View view, Predicate<NodeId> owed) {
    return truth.nodes().stream()
        .filter(node -> !view.topology().contains(node) && owed.test(node))
        .findFirst()
        .map(node -> "is missing node " + node);
  }

  private Optional<String> missingEdge(View view, int leastCorrectEnds) {
    return edges.stream()
        .filter(edge -> !view.topology().contains(edge) && correctEnds(edge) >= leastCorrectEnds)
        .findFirst()
        .map(edge -> "is missing edge " + edge);
  }

  private int correctEnds(Edge edge) {
    return (faulty.contains(edge.low()) ? 0 : 1) + (faulty.contains(edge.high()) ? 0 : 1);
  }
}
