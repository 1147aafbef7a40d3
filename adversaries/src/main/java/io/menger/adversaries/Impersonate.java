package io.menger.adversaries;

import io.menger.api.Context;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Protocol;
import io.menger.api.Setting;
import io.menger.api.Topology;
import io.menger.api.attack.World;
import io.menger.core.ports.Ports;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Faulty nodes that give false names on their ports. */
public final class Impersonate extends PlanningAdversary {
  private static final String WITHIN_K = "within-k";
  private static final String BORROWED = "borrowed";
  private static final Setting<String> NAMES =
      Setting.choice(
          "names",
          List.of(WITHIN_K, "per-port", BORROWED),
          "within-k: k false names in all. Beyond any guarantee, per-port: one on each port; borrowed: correct nodes' names");

  /** Creates the plugin. */
  public Impersonate() {
    super(
        "impersonate",
        Needs.NOTHING,
        "With --ports, gives its neighbours false names, and forges under them.",
        NAMES);
  }

  @Override
  public Optional<String> objection(Protocol<?> protocol) {
    return Ports.isUnder(protocol)
        ? Optional.empty()
        : Optional.of("the links say who sent what. Add --ports.");
  }

  @Override
  <M> FaultyNodePlan<M> planFor(Coalition<M> coalition, Context<M> node) {
    World<M> world = coalition.world();
    int rank = world.faulty().indexOf(node.id());
    int liars = world.faulty().size();
    String mode = world.settings().get(NAMES);
    if (mode.equals(BORROWED)) {
      return new FaultyNodePlan<>(
          HonestCopy.sharing(node, List.of(borrowed(world, node, rank))), List.of(), true);
    }
    int count =
        mode.equals(WITHIN_K) ? (world.k() + liars - 1 - rank) / liars : node.channels().size();
    // Forging under several names is what makes them count as several liars.
    List<Tactic<M>> tactics =
        coalition.canLie() ? List.of(new Forge().tactic(coalition, node)) : List.of();
    return new FaultyNodePlan<>(
        HonestCopy.sharing(node, invented(coalition, rank, Math.max(1, count))), tactics, true);
  }

  private static List<NodeId> invented(Coalition<?> coalition, int rank, int count) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(i -> coalition.fakeId("alias" + (rank + 1) + "." + i))
        .toList();
  }

  /** The paper's Figure 4: each liar takes the name of a correct neighbour of the next liar. */
  private static NodeId borrowed(World<?> world, Context<?> node, int rank) {
    Topology graph = world.topology();
    IdSet distant = graph.nodes().minus(world.faulty()).minus(node.neighbors());
    IdSet nearPartner =
        graph
            .neighbors(world.faulty().get((rank + 1) % world.faulty().size()))
            .filter(distant::contains);
    return Stream.of(nearPartner, distant, graph.nodes())
        .filter(ids -> !ids.isEmpty())
        .findFirst()
        .orElseThrow()
        .get(0);
  }
}
