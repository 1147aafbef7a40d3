package io.menger.core.connectivity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.menger.api.BadInputException;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.SeededRandom;
import io.menger.api.Topology;
import io.menger.core.connectivity.ExploredGraph.Answer;
import io.menger.core.generator.Generators;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExploredGraphTest {
  private static final NodeId SELF = NodeId.of(0);

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void everyVerdictOnHonestAndForgedTuplesMatchesTheAllPairsTest(boolean asPrinted) {
    Map<Answer, Integer> seen = new EnumMap<>(Answer.class);
    for (int seed = 0; seed < 2_000; seed++) {
      SeededRandom random = new SeededRandom(seed);
      Topology truth = Oracle.randomGraph(random, 11).toTopology();
      int k = random.nextInt(4);
      IdSet own = truth.neighbors(SELF);
      ExploredGraph graph =
          asPrinted ? PathNumber.tupleByTuple(k, SELF, own) : new ExploredGraph(k, SELF, own);
      Map<NodeId, IdSet> accepted = new TreeMap<>(Map.of(SELF, own));
      for (int step = 0; step < 3 * truth.nodes().size(); step++) {
        NodeId source = NodeId.of(random.nextInt(truth.nodes().size() + 1));
        IdSet named = sometimesForged(truth, source, random);
        Answer expected = byAllPairs(accepted, source, named, k, asPrinted);
        assertThat(graph.check(source, named)).as("seed %d", seed).isEqualTo(expected);
        assertThat(graph.add(source, named)).as("seed %d", seed).isEqualTo(expected);
        if (expected == Answer.ADDED) {
          accepted.put(source, named);
        }
        seen.merge(expected, 1, Integer::sum);
      }
      assertThat(graph.tuples()).containsExactlyEntriesOf(accepted);
    }
    assertThat(seen).hasSize(Answer.values().length);
    assertThat(seen.values()).allMatch(count -> count > 500);
  }

  private static IdSet sometimesForged(Topology truth, NodeId source, SeededRandom random) {
    IdSet named = truth.neighbors(source);
    while (random.nextInt(truth.contains(source) ? 6 : 1) == 0 && random.nextInt(5) > 0) {
      NodeId toggled = NodeId.of(random.nextInt(truth.nodes().size() + 3));
      named = named.contains(toggled) ? named.without(toggled) : named.with(toggled);
    }
    return named;
  }

  private static Answer byAllPairs(
      Map<NodeId, IdSet> accepted, NodeId source, IdSet named, int k, boolean asPrinted) {
    if (accepted.containsKey(source)) {
      return accepted.get(source).equals(named) ? Answer.KNOWN : Answer.CONFLICT;
    }
    Map<NodeId, IdSet> with = new TreeMap<>(accepted);
    with.put(source, named);
    if (!Oracle.consistent(with)) {
      return Answer.ASYMMETRY;
    }
    return Oracle.fewestPaths(with, !asPrinted) > k ? Answer.ADDED : Answer.SMALL_CUT;
  }

  @Test
  void fromScratchBothTestsMatchAllPairsOnPartlyExploredGraphs() {
    for (int seed = 0; seed < 3_000; seed++) {
      SeededRandom random = new SeededRandom(seed);
      Topology truth = Oracle.randomGraph(random, 13).toTopology();
      Map<NodeId, IdSet> tuples = new TreeMap<>();
      random.shuffled(truth.nodes()).stream()
          .limit(1 + random.nextInt(truth.nodes().size()))
          .forEach(node -> tuples.put(node, truth.neighbors(node)));
      int printed = Oracle.fewestPaths(tuples, false);
      int sharpened = Oracle.fewestPaths(tuples, true);
      for (int k = 0; k < 8; k++) {
        assertThat(PathNumber.of(tuples, k))
            .as("seed %d", seed)
            .isEqualTo(tuples.size() == 1 ? k + 1 : printed);
        assertThat(PathNumber.isAbove(tuples, k)).as("seed %d", seed).isEqualTo(printed > k);
        assertThat(PathNumber.passesSharpenedTest(tuples, k))
            .as("seed %d", seed)
            .isEqualTo(sharpened > k);
      }
    }
  }

  @Test
  void inconsistentTuplesHavePathNumberZero() {
    Map<NodeId, IdSet> oneSided =
        Map.of(SELF, IdSet.named("1", "2", "3"), NodeId.of(1), IdSet.named("2", "3"));
    Map<NodeId, IdSet> selfNaming = Map.of(SELF, IdSet.named("0", "1", "2"));
    for (Map<NodeId, IdSet> tuples : List.of(oneSided, selfNaming)) {
      assertThat(PathNumber.of(tuples, 1)).isZero();
      assertThat(PathNumber.passesSharpenedTest(tuples, 1)).isFalse();
    }
  }

  @Test
  void aGhostInARingPassesThePrintedTestButNotTheSharpenedOne() {
    IdSet own = IdSet.named("1", "3");
    ExploredGraph printed = PathNumber.tupleByTuple(1, SELF, own);
    ExploredGraph sharpened = new ExploredGraph(1, SELF, own);
    for (ExploredGraph graph : List.of(printed, sharpened)) {
      graph.add(NodeId.of(1), IdSet.named("0", "2"));
      graph.add(NodeId.of(3), IdSet.named("0", "2"));
    }
    IdSet lie = IdSet.named("1", "3", "ghost");
    assertThat(printed.add(NodeId.of(2), lie)).isEqualTo(Answer.ADDED);
    assertThat(sharpened.add(NodeId.of(2), lie)).isEqualTo(Answer.SMALL_CUT);
    assertThat(printed.neighborsOf(NodeId.of(2))).contains(lie);
    assertThat(sharpened.neighborsOf(NodeId.of(2))).isEmpty();
    assertThat(sharpened.exploredCount()).isEqualTo(3);
    assertThat(sharpened.unexploredCount()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"regular:n=500,d=5", "harary:n=300,d=5", "chain:cliques=40,d=5", "wheel:n=99,d=5"})
  void trueTuplesOfALargeGraphRaiseNoAlarmInAnyOrderOfDiscovery(String spec) {
    Topology truth = Generators.topology(spec);
    ExploredGraph graph = new ExploredGraph(4, SELF, truth.neighbors(SELF));
    SeededRandom random = new SeededRandom(1);
    List<NodeId> named = new ArrayList<>(truth.neighbors(SELF));
    while (!named.isEmpty()) {
      NodeId next = named.remove(random.nextInt(named.size()));
      Answer answer = graph.add(next, truth.neighbors(next));
      assertThat(answer.isRefusal()).isFalse();
      if (answer == Answer.ADDED) {
        named.addAll(truth.neighbors(next));
      }
    }
    assertThat(graph.exploredCount()).isEqualTo(truth.nodes().size());
    assertThat(graph.unexploredCount()).isZero();
  }

  @Test
  void aNegativeKOrALoopAtTheStartIsRefused() {
    assertThatThrownBy(() -> new ExploredGraph(-1, SELF, IdSet.of()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("not -1");
    assertThatThrownBy(() -> new ExploredGraph(1, SELF, IdSet.of(SELF)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("own neighbour");
  }
}
