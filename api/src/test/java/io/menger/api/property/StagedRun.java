package io.menger.api.property;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.Settings;
import io.menger.api.Topology;
import io.menger.api.output.Lag;
import io.menger.api.output.Output;
import io.menger.api.output.View;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** A run that never ran: a test fills in how it ended, and shows it to a property. */
final class StagedRun implements Run {
  final Map<NodeId, List<Output>> outputs = new HashMap<>();
  final Map<NodeId, View> views = new HashMap<>();
  final Map<NodeId, List<Lag>> lags = new HashMap<>();
  IdSet faulty;
  IdSet departed = IdSet.of();
  boolean restarts;

  private final Topology topology;
  private final SortedMap<NodeId, List<Payload>> inputs;
  private final List<Output> usualOutputs;

  /** A node has the usual outputs unless the test gives it others. */
  StagedRun(
      Topology topology,
      IdSet faulty,
      Map<NodeId, List<Payload>> inputs,
      List<Output> usualOutputs) {
    this.topology = topology;
    this.faulty = faulty;
    this.inputs = new TreeMap<>(inputs);
    this.usualOutputs = usualOutputs;
  }

  @Override
  public Topology topology() {
    return topology;
  }

  @Override
  public IdSet faulty() {
    return faulty;
  }

  @Override
  public IdSet departed() {
    return departed;
  }

  @Override
  public int k() {
    return 1;
  }

  @Override
  public Settings settings() {
    return Settings.none();
  }

  @Override
  public SortedMap<NodeId, List<Payload>> inputs() {
    return inputs;
  }

  @Override
  public List<Output> outputs(NodeId node) {
    return outputs.getOrDefault(node, usualOutputs);
  }

  @Override
  public View view(NodeId node) {
    return views.getOrDefault(node, View.EMPTY);
  }

  @Override
  public List<Lag> lags(NodeId node) {
    return lags.getOrDefault(node, List.of());
  }

  @Override
  public boolean hadRestarts() {
    return restarts;
  }
}
