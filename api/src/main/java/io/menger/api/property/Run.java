package io.menger.api.property;

import io.menger.api.Context;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.Process;
import io.menger.api.Settings;
import io.menger.api.Topology;
import io.menger.api.output.Alarm;
import io.menger.api.output.Lag;
import io.menger.api.output.Output;
import io.menger.api.output.View;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Function;

/** What a property may look at: the truth, and what the correct nodes said. */
public interface Run {
  /** Returns the true graph, after any changes. */
  Topology topology();

  /** Returns the faulty nodes. */
  IdSet faulty();

  /** Returns the bound that the correct nodes assumed. */
  int k();

  /** Returns the user's settings. */
  Settings settings();

  /** Returns what each source was given to broadcast, in order. Empty for discovery. */
  SortedMap<NodeId, List<Payload>> inputs();

  /** Returns a node's {@linkplain Context#input() input}, if the goal is a decision. */
  default String input(NodeId node) {
    throw new UnsupportedOperationException("the nodes of this run have no inputs");
  }

  /** Returns all that a correct node has output, in order. */
  List<Output> outputs(NodeId node);

  /** Returns a correct node's latest view. It may be built anew on each call. */
  View view(NodeId node);

  /** Returns a correct node's latest {@link Process#lags()}. */
  default List<Lag> lags(NodeId node) {
    return List.of();
  }

  /** Returns whether links or nodes were added or removed during the run. */
  default boolean hadLinkChanges() {
    return false;
  }

  /**
   * Returns the correct nodes that left during the run. Their {@link #outputs} can still be read.
   */
  default IdSet departed() {
    return IdSet.of();
  }

  /** Returns whether nodes restarted during the run. */
  default boolean hadRestarts() {
    return false;
  }

  /** Returns the nodes of {@link #topology()} that are not faulty. */
  default IdSet correct() {
    return topology().nodes().minus(faulty());
  }

  /** Returns a correct node's outputs of one kind, in order. */
  default <T extends Output> List<T> outputs(NodeId node, Class<T> kind) {
    return outputs(node).stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /** Returns whether any correct node has raised an alarm. */
  default boolean detected() {
    return correct().stream().anyMatch(node -> !outputs(node, Alarm.class).isEmpty());
  }

  /** Returns the first finding of a test that is put to each correct node in order. */
  default Optional<String> firstAtCorrectNode(Function<NodeId, Optional<String>> test) {
    return correct().stream().map(test).flatMap(Optional::stream).findFirst();
  }
}
