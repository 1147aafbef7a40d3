package io.menger.core.internal.stack;

import io.menger.api.BadInputException;
import io.menger.api.Edge;
import io.menger.api.NodeId;
import io.menger.api.Protocol;
import io.menger.api.Topology;
import io.menger.api.attack.Adversary;
import io.menger.api.attack.Attack;
import io.menger.api.attack.World;
import io.menger.core.plugin.Plugins;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Puts protocols on their bases. A broadcast that survives k liars gives every two correct nodes a
 * reliable link, so agreement needs only connectivity 2k+1 (Dolev, "The Byzantine Generals Strike
 * Again", 1982).
 */
public class Stacking {
  /** Only the deprecated public name extends this class. */
  protected Stacking() {}

  /**
   * Returns a protocol on its {@linkplain Protocol#base() bases}, and all that over one more.
   *
   * @throws BadInputException if a name is unknown, or the protocols do not stack
   */
  public static Protocol<?> resolve(Plugins plugins, String name, Optional<String> over) {
    Protocol<?> named = resolve(plugins, plugins.protocol(name));
    return over.isEmpty() ? named : stack(named, resolve(plugins, plugins.protocol(over.get())));
  }

  /** Returns a protocol on its {@linkplain Protocol#base() bases}, or itself if it has none. */
  public static Protocol<?> resolve(Plugins plugins, Protocol<?> protocol) {
    List<Protocol<?>> layers = new ArrayList<>(List.of(protocol));
    for (Protocol<?> layer = protocol; layer.base().isPresent(); layers.add(layer)) {
      layer = plugins.protocol(layer.base().get());
      if (layers.contains(layer)) {
        throw new BadInputException(layer.name() + " is stacked on itself, through its bases");
      }
    }
    Protocol<?> stack = layers.get(layers.size() - 1);
    for (int i = layers.size() - 2; i >= 0; i--) {
      stack = stack(layers.get(i), stack);
    }
    return stack;
  }

  private static Protocol<?> stack(Protocol<?> upper, Protocol<?> base) {
    Optional<String> objection = objectionToStacking(upper);
    if (base.goal() != Protocol.Goal.BROADCAST || base.timing().hasTimers()) {
      objection = Optional.of(base.name() + " is no asynchronous broadcast");
    }
    if (objection.isPresent()) {
      throw new BadInputException(
          "%s cannot run over %s: %s".formatted(upper.name(), base.name(), objection.get()));
    }
    return new StackedProtocol<>(upper, base);
  }

  /** Returns why a protocol can run over no broadcast, if it cannot. */
  public static Optional<String> objectionToStacking(Protocol<?> upper) {
    if (upper.timing().hasTimers()) {
      return Optional.of("it is " + upper.timing().model() + ", and a broadcast bounds no delay");
    }
    return upper.goal() == Protocol.Goal.DISCOVERY || upper.goal() == Protocol.Goal.ROUTING
        ? Optional.of("it is about the real graph, which a broadcast hides")
        : Optional.empty();
  }

  /** Returns whether a protocol runs over a base. */
  public static boolean isStack(Protocol<?> protocol) {
    return protocol instanceof StackedProtocol;
  }

  /** Returns the graph that the upper protocol of a stack sees. */
  public static Topology completed(Topology graph) {
    List<Edge> edges = new ArrayList<>();
    for (NodeId node : graph.nodes()) {
      graph.nodes().stream()
          .filter(other -> node.compareTo(other) < 0)
          .forEach(other -> edges.add(new Edge(node, other)));
    }
    return Topology.of(graph.nodes(), edges);
  }

  /** Returns an adversary's objection to a protocol, unless it can attack some layer of it. */
  public static Optional<String> objection(Adversary adversary, Protocol<?> protocol) {
    return protocol instanceof StackedProtocol<?, ?> stack
            && objection(adversary, stack.upper()).isEmpty()
        ? Optional.empty()
        : adversary.objection(protocol);
  }

  /** Has an adversary attack a protocol, on every layer that it can. */
  public static <M> Attack<M> attack(Adversary adversary, World<M> world) {
    return world.protocol() instanceof StackedProtocol<?, M> stack
            && objection(adversary, stack.upper()).isEmpty()
        ? StackedAttack.plan(adversary, world, stack)
        : adversary.plan(world);
  }
}
