package io.menger.protocols.explorer;

import static org.assertj.core.api.Assertions.assertThat;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.SeededRandom;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** By Menger's theorem, t disjoint paths exist exactly when no t-1 nodes cut them all. */
class NamingGraphTest {
  private static final NodeId SELF = NodeId.of(0);
  private static final int NODES = 9;

  private static boolean survivesEveryCut(
      Function<NodeId, IdSet> arcs, NodeId target, IdSet cut, int more) {
    Set<NodeId> reached = new HashSet<>(List.of(SELF));
    for (int round = 0; round <= NODES; round++) {
      List.copyOf(reached).forEach(node -> reached.addAll(arcs.apply(node).minus(cut)));
    }
    return reached.contains(target)
        && (more == 0
            || IntStream.range(1, NODES)
                .mapToObj(NodeId::of)
                .filter(node -> !node.equals(target))
                .allMatch(node -> survivesEveryCut(arcs, target, cut.with(node), more - 1)));
  }

  @Test
  void pathsAgreeWithTryingEveryCut() {
    SeededRandom random = new SeededRandom(1);
    IdSet everyone = IdSet.copyOf(IntStream.range(0, NODES).mapToObj(NodeId::of).toList());
    Set<Boolean> worlds = new HashSet<>();
    for (int trial = 0; trial < 400; trial++) {
      int paths = 1 + random.nextInt(3);
      SortedMap<NodeId, IdSet> confirmed = new TreeMap<>();
      everyone
          .filter(node -> node.equals(SELF) || random.nextInt(4) > 0)
          .forEach(
              node ->
                  confirmed.put(
                      node, everyone.without(node).filter(other -> random.nextInt(5) < 2)));
      IdSet neighbors = confirmed.get(SELF);
      Predicate<NodeId> admissible =
          source ->
              survivesEveryCut(
                  node -> confirmed.getOrDefault(node, IdSet.of(source)),
                  source,
                  IdSet.of(),
                  paths - 1);

      assertThat(new NamingGraph(SELF, neighbors, confirmed).connected(paths))
          .isEqualTo(
              everyone
                  .without(SELF)
                  .filter(
                      node ->
                          survivesEveryCut(
                              from -> confirmed.getOrDefault(from, IdSet.of()),
                              node,
                              IdSet.of(),
                              paths - 1)));
      Optional<IdSet> closed = new NamingGraph(SELF, neighbors, confirmed).admissible(paths);
      assertThat(closed.isEmpty()).isEqualTo(admissible.test(NodeId.of("stranger")));
      closed.ifPresent(
          ids ->
              assertThat(ids)
                  .isEqualTo(
                      everyone.filter(
                          node -> !confirmed.containsKey(node) && admissible.test(node))));
      worlds.add(closed.isEmpty());
    }
    assertThat(worlds).hasSize(2);
  }
}
