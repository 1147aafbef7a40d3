package io.menger.api.property;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.Settings;
import io.menger.api.Topology;
import io.menger.api.output.Lag;
import io.menger.api.output.Output;
import io.menger.api.output.View;
import java.util.List;
import java.util.SortedMap;

/**
 * A run as a layer's inner protocol saw it, for that protocol's properties. It shows what the real
 * run shows, unless a subclass overrides it.
 */
public abstract class ForwardingRun implements Run {
  private final Run run;

  /** Creates a view of this run. */
  protected ForwardingRun(Run run) {
    this.run = run;
  }

  @Override
  public Topology topology() {
    return run.topology();
  }

  @Override
  public IdSet faulty() {
    return run.faulty();
  }

  @Override
  public int k() {
    return run.k();
  }

  @Override
  public Settings settings() {
    return run.settings();
  }

  @Override
  public SortedMap<NodeId, List<Payload>> inputs() {
    return run.inputs();
  }

  @Override
  public String input(NodeId node) {
    return run.input(node);
  }

  @Override
  public List<Output> outputs(NodeId node) {
    return run.outputs(node);
  }

  @Override
  public View view(NodeId node) {
    return run.view(node);
  }

  @Override
  public List<Lag> lags(NodeId node) {
    return run.lags(node);
  }

  @Override
  public boolean hadLinkChanges() {
    return run.hadLinkChanges();
  }

  @Override
  public IdSet departed() {
    return run.departed();
  }

  @Override
  public boolean hadRestarts() {
    return run.hadRestarts();
  }
}
