package io.menger.core.internal.stack;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.Protocol;
import io.menger.api.SeededRandom;
import io.menger.api.Settings;
import io.menger.api.Topology;
import io.menger.api.attack.World;
import java.util.List;
import java.util.SortedMap;
import java.util.function.BiConsumer;
import java.util.function.Function;

/**
 * What an adversary knows of a run, or of one layer of a stack.
 *
 * @param descriptions is told what each faulty node does
 */
public record KnownWorld<M>(
    Protocol<M> protocol,
    Topology topology,
    IdSet faulty,
    int k,
    SortedMap<NodeId, List<Payload>> inputs,
    Function<NodeId, String> nodeInputs,
    Settings settings,
    SeededRandom random,
    BiConsumer<NodeId, String> descriptions)
    implements World<M> {
  static <M> World<M> layerOf(
      World<?> whole, Protocol<M> layer, Topology graph, BiConsumer<NodeId, String> descriptions) {
    return new KnownWorld<>(
        layer,
        graph,
        whole.faulty(),
        whole.k(),
        whole.inputs(),
        whole::input,
        whole.settings(),
        whole.random(),
        descriptions);
  }

  @Override
  public String input(NodeId node) {
    return nodeInputs.apply(node);
  }

  @Override
  public void describe(NodeId node, String behavior) {
    descriptions.accept(node, behavior);
  }
}
