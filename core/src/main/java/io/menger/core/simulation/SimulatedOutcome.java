package io.menger.core.simulation;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Topology;
import io.menger.api.output.Lag;
import io.menger.api.output.Output;
import io.menger.api.output.View;
import io.menger.core.scenario.Setup;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A simulation's state as an outcome. Views and the verdict are worked out once, when asked for.
 */
final class SimulatedOutcome implements Outcome {
  private final Setup<?> setup;
  private final SimulatedNetwork<?> network;
  private final Cost cost;
  private final boolean quiet;
  private final int ticks;
  private final boolean atHorizon;
  private final long altered;
  private final SortedMap<NodeId, String> behaviors;
  private final Verdict.@Nullable Finding failure;
  private final Map<NodeId, View> views = new HashMap<>();

  // Most nodes end with the same view, and a thousand copies of it would fill the heap.
  private final Map<View, View> distinctViews = new HashMap<>();
  private @Nullable Verdict verdict;

  SimulatedOutcome(
      Setup<?> setup,
      SimulatedNetwork<?> network,
      SharedState<?> shared,
      Cost cost,
      boolean quiet,
      SortedMap<NodeId, String> behaviors,
      Verdict.@Nullable Finding failure) {
    this.setup = setup;
    this.network = network;
    this.cost = cost;
    this.quiet = quiet && failure == null;
    this.ticks = shared.clock == null ? 0 : shared.clock.now();
    this.atHorizon = this.quiet && shared.clock != null && shared.clock.isAtHorizon();
    this.altered = shared.attack.alteredMessages();
    this.behaviors = Collections.unmodifiableSortedMap(behaviors);
    this.failure = failure;
  }

  @Override
  public Verdict verdict() {
    if (verdict == null) {
      List<Verdict.Finding> findings = new ArrayList<>(Outcome.super.verdict().findings());
      if (failure != null) {
        findings.add(0, failure);
      } else if (!quiet && new Verdict(findings).holds()) {
        findings.add(
            new Verdict.Finding("budget", Verdict.Status.UNDECIDED, "the run did not finish"));
      }
      verdict = new Verdict(findings);
    }
    return verdict;
  }

  @Override
  public Setup<?> setup() {
    return setup;
  }

  @Override
  public Cost cost() {
    return cost;
  }

  @Override
  public boolean isQuiet() {
    return quiet;
  }

  @Override
  public boolean reachedHorizon() {
    return atHorizon;
  }

  @Override
  public int ticks() {
    return ticks;
  }

  @Override
  public long alteredMessages() {
    return altered;
  }

  @Override
  public SortedMap<NodeId, String> behaviors() {
    return behaviors;
  }

  @Override
  public Map<String, Long> gauges(NodeId node) {
    return Collections.unmodifiableMap(new TreeMap<>(network.node(node).process().gauges()));
  }

  @Override
  public List<Lag> lags(NodeId node) {
    return network.node(node).process().lags();
  }

  @Override
  public Optional<String> explain(NodeId node, NodeId source) {
    return network.node(node).process().explain(source);
  }

  @Override
  public Topology topology() {
    return network.topology();
  }

  @Override
  public IdSet departed() {
    return network.departed().minus(faulty());
  }

  @Override
  public List<Output> outputs(NodeId node) {
    return network.node(node).outputs();
  }

  @Override
  public View view(NodeId node) {
    return views.computeIfAbsent(
        node, id -> distinctViews.computeIfAbsent(network.node(id).view(), view -> view));
  }
}
