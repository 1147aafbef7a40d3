package io.menger.api.property;

import static org.assertj.core.api.Assertions.assertThat;

import io.menger.api.Edge;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.Topology;
import io.menger.api.output.Alarm;
import io.menger.api.output.Delivery;
import io.menger.api.output.Gap;
import io.menger.api.output.Output;
import io.menger.api.output.View;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each property is shown a run with exactly one thing wrong. The graph is the ring a-b-c-d. */
class PropertiesTest {
  private static final NodeId A = NodeId.of("a");
  private static final NodeId B = NodeId.of("b");
  private static final NodeId D = NodeId.of("d");
  private static final Topology RING = graph("ab bc cd da");
  private static final Payload ONE = Payload.of("one");
  private static final Payload TWO = Payload.of("two");

  /**
   * Node a has the given view and outputs. The others have the whole truth and the usual outputs.
   */
  private static Run staged(
      IdSet faulty, View viewOfA, List<Output> outputsOfA, List<Output> usual) {
    StagedRun run = new StagedRun(RING, faulty, Map.of(B, List.of(ONE, TWO)), usual);
    RING.nodes()
        .forEach(node -> run.views.put(node, node.equals(A) ? viewOfA : new View(RING, truth())));
    run.outputs.put(A, outputsOfA);
    return run;
  }

  private static Topology graph(String edges) {
    return Topology.of(
        List.of(),
        Arrays.stream(edges.split(" "))
            .map(e -> new Edge(NodeId.of(e.substring(0, 1)), NodeId.of(e.substring(1))))
            .toList());
  }

  private static Map<NodeId, IdSet> truth() {
    return RING.nodes().stream().collect(Collectors.toMap(node -> node, RING::neighbors));
  }

  private static List<String> judge(List<Property> properties, Run run) {
    return properties.stream()
        .flatMap(p -> p.violation(run).map(fact -> p.name() + ": " + fact).stream())
        .toList();
  }

  private static Run seeing(View view, Output... outputs) {
    return staged(IdSet.of(D), view, List.of(outputs), List.of());
  }

  private static Run delivering(Output... outputs) {
    return staged(
        IdSet.of(D),
        View.EMPTY,
        List.of(outputs),
        List.of(new Delivery(B, 1, ONE), new Delivery(B, 2, TWO)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ab bc cd da    |                                                         |
          ab bc cd da dx | safety: node a reports node x, which does not exist     | safety: node a reports node x, which does not exist
          ab bc cd da bd | safety: node a reports edge b-d, which does not exist   | safety: node a reports edge b-d, which does not exist
          ab cd da       | completeness: node a is missing edge b-c                | completeness: node a is missing edge b-c
          ab bc          | completeness: node a is missing node d                  | completeness: node a is missing node d
          ab bc da       |                                                         | completeness: node a is missing edge c-d
          """)
  void aWrongViewBreaksExactlyOneProperty(String edges, String strong, String weak) {
    Run run = seeing(new View(graph(edges), truth()));
    assertThat(judge(DiscoveryProperties.strong(), run))
        .isEqualTo(Stream.ofNullable(strong).toList());
    assertThat(judge(DiscoveryProperties.strongAfterChanges(), run))
        .isEqualTo(Stream.ofNullable(strong).toList());
    assertThat(judge(DiscoveryProperties.weakAfterChanges(), run))
        .isEqualTo(Stream.ofNullable(strong).toList());
    assertThat(judge(DiscoveryProperties.weak(), run)).isEqualTo(Stream.ofNullable(weak).toList());
  }

  @Test
  void aMissingOrFalseNeighbourhoodIsCaught() {
    Map<NodeId, IdSet> accepted = new TreeMap<>(truth());
    accepted.remove(B);
    assertThat(judge(DiscoveryProperties.strong(), seeing(new View(RING, accepted))))
        .containsExactly("termination: node a never learnt the neighbours of correct node b");
    accepted.put(B, IdSet.of(A));
    assertThat(judge(DiscoveryProperties.strong(), seeing(new View(RING, accepted))))
        .containsExactly(
            "safety: node a believes that the neighbours of b are {a}, but they are {a, c}");
  }

  @Test
  void anAlarmExcusesTheViewsOnlyIfSomebodyIsFaulty() {
    Alarm alarm = new Alarm("conflict", B);
    assertThat(judge(DiscoveryProperties.weak(), seeing(View.EMPTY, alarm))).isEmpty();
    assertThat(
            judge(
                DiscoveryProperties.weak(),
                staged(IdSet.of(), View.EMPTY, List.of(alarm), List.of())))
        .containsExactly("validity: node a raised an alarm (conflict at b), but no node is faulty");
  }

  @Test
  void unansweredPortsExcuseAFakeNodeButNoFalseEdge() {
    Map<NodeId, Integer> ports = Map.of(B, 1);
    List<Property> weak = DiscoveryProperties.weakAfterChanges();
    assertThat(judge(weak, seeing(new View(graph("ab bc cd da dx"), truth(), ports)))).isEmpty();
    assertThat(judge(weak, seeing(new View(graph("ab bc cd da bx"), truth(), ports)))).hasSize(1);
    assertThat(
            judge(weak, staged(IdSet.of(), new View(RING, truth(), ports), List.of(), List.of())))
        .containsExactly("safety: node a reports unanswered ports at b with no liar");
  }

  @Test
  void eachFaultOfABroadcastBreaksItsProperty() {
    List<Property> reliable = BroadcastProperties.reliable();
    Delivery first = new Delivery(B, 1, ONE);
    Delivery second = new Delivery(B, 2, TWO);
    assertThat(judge(reliable, delivering(first, second, new Delivery(D, 1, ONE)))).isEmpty();
    assertThat(judge(reliable, delivering(first)))
        .containsExactly("delivery: node a never delivered broadcast 2 of b");
    assertThat(judge(reliable, delivering(second, first)))
        .containsExactly("order: node a delivered broadcast 2 of b when 1 was due");
    assertThat(judge(reliable, delivering(first, second, second)))
        .containsExactly("order: node a delivered broadcast 2 of b when 3 was due");
    assertThat(judge(reliable, delivering(first, new Delivery(B, 2, ONE))))
        .containsExactly("safety: node a delivered \"one\" as broadcast 2 of b, which was \"two\"");
    assertThat(judge(reliable, delivering(first, second, new Delivery(NodeId.of("x"), 1, ONE))))
        .containsExactly(
            "safety: node a delivered \"one\" as broadcast 1 of x, but that node does not exist");
    assertThat(judge(reliable, delivering(new Gap(Gap.Kind.SKIPPED, D, B, 1, 1), second)))
        .containsExactly(
            "delivery: node a never delivered broadcast 1 of b, and reported a gap: it was no longer retained");
  }

  @Test
  void aGapMustBeginWithTheBroadcastThatIsDue() {
    List<Property> order = List.of(BroadcastProperties.order());
    Delivery first = new Delivery(B, 1, ONE);
    Delivery seventh = new Delivery(B, 7, TWO);
    assertThat(judge(order, delivering(first, new Gap(Gap.Kind.SKIPPED, D, B, 2, 6), seventh)))
        .isEmpty();
    assertThat(judge(order, delivering(first, new Gap(Gap.Kind.SKIPPED, D, B, 5, 6), seventh)))
        .containsExactly("order: node a skipped broadcasts 5 to 6 of b when 2 was due");
    assertThat(judge(order, delivering(first, new Gap(Gap.Kind.SKIPPED, D, B, 1, 6), seventh)))
        .containsExactly("order: node a skipped broadcasts 1 to 6 of b when 2 was due");
    assertThat(judge(order, delivering(first, new Gap(Gap.Kind.SKIPPED, D, B, 2, 0), first)))
        .containsExactly("order: node a skipped broadcasts 2 to 0 of b when 2 was due");
  }

  @Test
  void aWarningIsNoSkip() {
    assertThat(
            judge(
                List.of(BroadcastProperties.progress()),
                delivering(new Gap(Gap.Kind.WITHHELD, D, B, 1, 2))))
        .containsExactly("progress: node a never delivered broadcast 1 of b, and reported no gap");
  }

  @Test
  void aFaultySourceThatSplitsTheNodesBreaksAgreementOrTotality() {
    List<Property> strict =
        List.of(BroadcastProperties.agreement(), BroadcastProperties.totality());
    List<Output> usual = List.of(new Delivery(D, 1, ONE));
    assertThat(
            judge(strict, staged(IdSet.of(D), View.EMPTY, List.of(new Delivery(D, 1, TWO)), usual)))
        .containsExactly(
            "agreement: node b delivered \"one\" as broadcast 1 of d, but node a delivered \"two\"");
    assertThat(judge(strict, staged(IdSet.of(D), View.EMPTY, List.of(), usual)))
        .containsExactly("totality: node a never delivered broadcast 1 of d, though node b did");
  }
}
