package io.menger.core.simulation;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.Process;
import io.menger.api.Settings;
import io.menger.api.attack.Attack;
import io.menger.api.property.Property;
import io.menger.api.property.Run;
import io.menger.core.scenario.Change;
import io.menger.core.scenario.Setup;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;

/** How a run ended, whether simulated or on a real network. Not thread-safe. */
public interface Outcome extends Run {
  /** Returns what was run. */
  Setup<?> setup();

  /** Returns what it cost. */
  Cost cost();

  /** Returns whether the run fell quiet or reached its horizon, rather than being cut short. */
  boolean isQuiet();

  /** Returns whether the run ended at its horizon, with the correct nodes still at work. */
  default boolean reachedHorizon() {
    return false;
  }

  /** Returns the last tick, or 0 if no time passed. */
  default int ticks() {
    return 0;
  }

  /** Returns the attack's {@link Attack#alteredMessages()}, where it is known. */
  default long alteredMessages() {
    return 0;
  }

  /**
   * Returns the judgement of the protocol's properties. Where an eventual one is violated, its
   * detail also names the limits that dropped copies at correct nodes.
   */
  default Verdict verdict() {
    List<Property> properties = setup().properties();
    return LimitAdvice.addTo(Verdict.of(properties, this, isQuiet()), properties, this);
  }

  /** Returns what faulty nodes did, in the adversary's words, where it gave any. */
  default SortedMap<NodeId, String> behaviors() {
    return Collections.emptySortedMap();
  }

  /** Returns a correct node's {@link Process#gauges()}. */
  default Map<String, Long> gauges(NodeId node) {
    return Map.of();
  }

  /** Returns what a correct node's {@link Process#explain} says of a source. */
  default Optional<String> explain(NodeId node, NodeId source) {
    return Optional.empty();
  }

  @Override
  default IdSet faulty() {
    return setup().faulty();
  }

  @Override
  default int k() {
    return setup().scenario().k();
  }

  @Override
  default Settings settings() {
    return setup().scenario().settings();
  }

  @Override
  default SortedMap<NodeId, List<Payload>> inputs() {
    return setup().inputs();
  }

  @Override
  default String input(NodeId node) {
    return setup().input(node);
  }

  @Override
  default boolean hadLinkChanges() {
    return !setup().changes().stream().allMatch(Change::isRestart);
  }

  @Override
  default boolean hadRestarts() {
    return setup().scenario().hasRestarts();
  }
}
