package io.menger.core.internal.shrink;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Topology;
import io.menger.core.scenario.Change;
import io.menger.core.scenario.Scenario;
import io.menger.core.simulation.Observer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Watches a run, and writes the script that repeats what its correct nodes did. */
final class ScriptRecorder<M> implements Observer<M> {
  private static final int SPARE_STEPS = 10_000;

  private final Scenario scenario;
  private final List<ScriptChoice<M>> choices = new ArrayList<>();
  private final Map<List<NodeId>, Integer> queued = new HashMap<>();
  private Script.Losses losses = Script.Losses.NONE;
  private Topology graph;
  private int changes;

  /** The current step's choice. It is added late, because the step's losses must precede it. */
  private @Nullable ScriptChoice<M> step;

  ScriptRecorder(Scenario scenario) {
    this.scenario = scenario;
    this.graph = scenario.topology();
  }

  @Override
  public void onDelivery(NodeId from, NodeId to, M message, int position) {
    queued.merge(List.of(from, to), -1, Integer::sum);
    begin(new ScriptChoice.Arrive<>(from, to, message, position > 0));
  }

  @Override
  public void onTurn(NodeId node) {
    begin(new ScriptChoice.TakeTurn<>(node));
  }

  @Override
  public void onTick(int tick, IdSet paused) {
    begin(new ScriptChoice.Tick<>(paused));
  }

  @Override
  public void onChange(Change change) {
    changes++;
    graph = change.applyTo(graph);
    queued.keySet().removeIf(ends -> !graph.neighbors(ends.get(0)).contains(ends.get(1)));
    if (change instanceof Change.Stop stop) {
      queued.keySet().removeIf(ends -> ends.stream().anyMatch(stop.nodes()::contains));
    }
    begin(new ScriptChoice.Rewire<>(change));
  }

  @Override
  public void onSend(NodeId from, NodeId to, M message, boolean lost) {
    losses = losses.seeing(queued.getOrDefault(List.of(from, to), 0), lost);
    if (lost) {
      choices.add(new ScriptChoice.Lose<>(from, to, message));
    } else {
      queued.merge(List.of(from, to), 1, Integer::sum);
    }
  }

  private void begin(@Nullable ScriptChoice<M> next) {
    if (step != null) {
      choices.add(step);
    }
    step = next;
  }

  Script<M> script() {
    begin(null);
    scenario.changes().stream()
        .skip(changes)
        .forEach(late -> choices.add(new ScriptChoice.Rewire<>(late)));
    return new Script<>(scenario, List.copyOf(choices), losses, 2L * choices.size() + SPARE_STEPS);
  }
}
