package io.menger.lab.cluster;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Topology;
import io.menger.api.output.Lag;
import io.menger.api.output.Output;
import io.menger.api.output.View;
import io.menger.core.scenario.Setup;
import io.menger.core.simulation.Cost;
import io.menger.core.simulation.Outcome;
import io.menger.core.simulation.Verdict;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a cluster's run ended.
 *
 * @param ending why it was cut short, or null if the nodes fell quiet
 */
record ClusterOutcome(
    Setup<?> setup,
    Topology topology,
    MemberStatuses reports,
    Verdict.@Nullable Finding ending,
    int ticks,
    boolean reachedHorizon)
    implements Outcome {
  @Override
  public boolean isQuiet() {
    return ending == null;
  }

  @Override
  public Verdict verdict() {
    return new Verdict(
        Stream.concat(Stream.ofNullable(ending), Outcome.super.verdict().findings().stream())
            .toList());
  }

  /** A real network has no rounds. */
  @Override
  public Cost cost() {
    Predicate<NodeId> correct = node -> !faulty().contains(node);
    return new Cost(
        reports.sum(correct, status -> status.traffic().messages()),
        reports.sum(correct, status -> status.traffic().bytes()),
        0,
        reports.steps());
  }

  @Override
  public SortedMap<NodeId, String> behaviors() {
    SortedMap<NodeId, String> behaviors = new TreeMap<>();
    faulty()
        .forEach(
            node ->
                Optional.ofNullable(reportOf(node).behavior())
                    .ifPresent(words -> behaviors.put(node, words)));
    return behaviors;
  }

  @Override
  public Map<String, Long> gauges(NodeId node) {
    return reportOf(node).gauges();
  }

  @Override
  public IdSet departed() {
    return IdSet.copyOf(reports.answers().keySet()).minus(topology.nodes()).minus(faulty());
  }

  @Override
  public List<Output> outputs(NodeId node) {
    return reportOf(node).outputs();
  }

  @Override
  public List<Lag> lags(NodeId node) {
    return reportOf(node).lags();
  }

  @Override
  public View view(NodeId node) {
    return reportOf(node).view();
  }

  private Member.Report reportOf(NodeId node) {
    return Optional.ofNullable(reports.answers().get(node))
        .map(Member.Status::report)
        .orElse(Member.Report.NONE);
  }
}
