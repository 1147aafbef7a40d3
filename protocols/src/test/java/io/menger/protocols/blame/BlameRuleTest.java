package io.menger.protocols.blame;

import static io.menger.protocols.LoneProcess.copy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.menger.api.BadInputException;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.SeededRandom;
import io.menger.api.output.Blame;
import io.menger.api.output.Delivery;
import io.menger.api.storage.Storage;
import io.menger.protocols.LoneProcess;
import io.menger.protocols.broadcast.BroadcastProtocol;
import io.menger.protocols.explorer.ExplorerProtocol;
import io.menger.protocols.wire.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One node, "me", whose neighbours the test plays. */
class BlameRuleTest {
  private static final IdSet TRUE = IdSet.named("x");
  private static final IdSet FALSE = IdSet.named("y");

  private static LoneProcess node(int k) {
    return new LoneProcess("me", k, "a", "b", "c", "d", "e").set("blame", true);
  }

  private static LoneProcess explorer(int k) {
    return node(k).start(new ExplorerProtocol());
  }

  private static Message.Suspects suspects(String... nodes) {
    return new Message.Suspects(IdSet.named(nodes), List.of());
  }

  private static List<String> findings(LoneProcess node) {
    return Blame.standing(node.settle().outputs(Blame.class)).stream().map(Blame::summary).toList();
  }

  private static List<Message> evidenceTo(LoneProcess node, String neighbor) {
    return node.settle().take(neighbor).stream()
        .filter(Message.Suspects.class::isInstance)
        .toList();
  }

  @Test
  void aConflictCannotSplitRelayFromSourceButASecondSourceDoes() {
    LoneProcess node = explorer(1).hear("b", copy("b", 1, TRUE)).hear("a", copy("b", 1, FALSE));
    assertThat(findings(node)).containsExactly("suspects one of {a, b}");

    // This time the false copy comes before the confirmation.
    node.hear("a", copy("c", 1, FALSE)).hear("c", copy("c", 1, TRUE));

    assertThat(findings(node)).containsExactly("names a");
    assertThat(node.outputs(Blame.class).get(1).evidence())
        .contains("b's neighbourhood via {a}", "c's neighbourhood via {a}", "no other one node");
  }

  @Test
  void aSourceThatContradictsItselfIsNamedWhateverSetItGives() {
    LoneProcess node =
        explorer(2).hear("a", copy("a", 1, TRUE)).hear("a", copy("a", 1, FALSE, "b"));

    assertThat(findings(node)).containsExactly("names a");
  }

  @Test
  void kAccusersConvinceNobodyAndOneMoreDoes() {
    LoneProcess node = explorer(2).hear("a", suspects("q")).hear("b", suspects("q"));
    assertThat(findings(node)).noneMatch(finding -> finding.startsWith("names"));

    assertThat(findings(node.hear("c", suspects("q")))).containsExactly("names q");
    assertThat(evidenceTo(node, "d")).endsWith(suspects("q"));
  }

  @Test
  void whoeverAccusesMoreThanKNodesIsNamed() {
    LoneProcess node = explorer(2).hear("a", suspects("p")).hear("a", suspects("q"));

    assertThat(findings(node.hear("a", suspects("r")))).containsExactly("names a");
  }

  @Test
  void anotherVersionIsNoEvidenceAndNorIsANeighbourhoodUnderTheBroadcast() {
    LoneProcess explorer = node(1).start(new ExplorerProtocol().withLinkChanges().orElseThrow());
    explorer
        .hear("a", copy("a", 2, TRUE))
        .hear("a", copy("a", 1, FALSE))
        .hear("b", copy("a", 1, FALSE));
    LoneProcess real = node(1).roster("me", "a").start(new BroadcastProtocol(true));
    real.hear("a", copy("a", 1, TRUE)).hear("a", copy("a", 1, FALSE));
    real.hear("b", copy("newcomer", 1, Payload.of("hello")));

    assertThat(findings(explorer)).isEmpty();
    assertThat(findings(real)).isEmpty();
    assertThat(findings(explorer.hear("a", copy("a", 2, FALSE)))).containsExactly("names a");
  }

  @Test
  void whatNoCorrectNodeSendsIsEvidence() {
    assertThat(findings(explorer(1).hear("a", copy("me", 1, TRUE, "b"))))
        .containsExactly("names a");
    assertThat(findings(explorer(1).hear("a", copy("b", 2, TRUE, "c")))).containsExactly("names a");
    LoneProcess listed = node(1).roster("me", "a", "b").start(new ExplorerProtocol());
    assertThat(findings(listed.hear("a", copy("ghost", 1, TRUE, "b"))))
        .containsExactly("suspects one of {a, b}");
  }

  /** With a window of 2, the checksums reach back to 7, and only the log has the first. */
  @ParameterizedTest
  @ValueSource(ints = {1, 7, 10})
  void aDeliveredBroadcastIsStillCompared(int forged) {
    LoneProcess node = node(1).set("window", 2).start(new BroadcastProtocol());
    for (int i = 1; i <= 10; i++) {
      node.hear("b", copy("b", i, Payload.of("m" + i)));
      for (String neighbor : List.of("a", "c", "d", "e")) {
        node.hear(neighbor, new Message.Ack(NodeId.of("b"), i));
      }
      node.settle();
    }
    assertThat(node.outputs(Delivery.class)).hasSize(10);

    assertThat(findings(node.hear("a", copy("b", forged, Payload.of("m" + forged))))).isEmpty();
    assertThat(findings(node.hear("a", copy("b", forged, Payload.of("lie")))))
        .containsExactly("suspects one of {a, b}");
  }

  @Test
  void aNamedNodeIsNeitherHeardNorSentToAndItsCopiesGo() {
    LoneProcess node = explorer(2).hear("a", copy("s", 1, TRUE)).hear("b", copy("t", 1, TRUE, "a"));
    assertThat(node.process.gauges()).containsEntry("kept-copies", 2L);

    node.forgetSent().hear("a", suspects()).settle();
    node.hear("a", copy("u", 1, TRUE))
        .hear("b", copy("u", 1, TRUE, "a"))
        .hear("b", copy("a", 1, TRUE));
    node.hear("c", copy("c", 1, TRUE)).settle();

    assertThat(node.process.gauges())
        .containsEntry("kept-copies", 0L)
        .containsEntry("nodes-named", 1L)
        .containsEntry("messages-ignored-total", 3L);
    assertThat(node.take("a")).isEmpty();
    assertThat(node.take("d")).containsExactly(suspects("a"), copy("c", 1, TRUE));
  }

  @Test
  void aSourceThatWaitsDoesNotWaitForANamedNeighbour() {
    LoneProcess node =
        node(1)
            .set("when-full", "wait")
            .set("window", 1)
            .set("retain", 1)
            .start(new BroadcastProtocol());
    assertThat(node.process.submit(Payload.of("first"))).isTrue();
    for (String neighbor : List.of("b", "c", "d", "e")) {
      node.settle().hear(neighbor, new Message.Ack(NodeId.of("me"), 1));
    }
    assertThat(node.settle().process.submit(Payload.of("second"))).isFalse();

    assertThat(node.hear("a", suspects()).settle().process.submit(Payload.of("second"))).isTrue();
  }

  @Test
  void evidenceThatNoKNodesExplainIsSaidAndNamesNobody() {
    LoneProcess node = explorer(1).hear("a", suspects("p")).hear("b", suspects("q"));
    node.hear("c", suspects("p"));

    assertThat(findings(node))
        .containsExactlyInAnyOrder("suspects one of {a, p}", "finds more than k nodes faulty");
    assertThat(node.process.gauges()).containsEntry("too-many-liars", 1L);
  }

  @Test
  void evidenceIsBoundedAndASmallSetStillGetsIn() {
    LoneProcess node = explorer(2);
    List<String> pool = IntStream.range(0, 24).mapToObj(i -> "n" + i).toList();
    // Each set rules out one pair. No three pairs form a triangle, so no set can be narrowed.
    for (int i = 0; i < 12; i++) {
      for (int j = 12; j < 24; j++) {
        List<String> rest = new ArrayList<>(pool);
        rest.removeAll(List.of(pool.get(i), pool.get(j)));
        node.hear("a", suspects(rest.toArray(String[]::new)));
      }
    }
    node.hear(
        "b",
        suspects(
            IntStream.range(0, Ledger.MAX_NODES).mapToObj(i -> "m" + i).toArray(String[]::new)));

    assertThat(node.process.gauges())
        .containsEntry("sets-suspected", (long) Ledger.MAX_CLUES_PER_NEIGHBOR)
        .containsEntry("evidence-dropped-total", 12 * 12 - Ledger.MAX_CLUES_PER_NEIGHBOR + 1L);
    assertThat(findings(node.hear("a", suspects("q")))).containsExactly("suspects one of {a, q}");
  }

  @Test
  void hardCluesGetOneBudgetATurnButASingleIdAlwaysCounts() {
    LoneProcess node = explorer(4);
    SeededRandom random = new SeededRandom(1);
    List<String> ids = IntStream.range(0, 150).mapToObj(i -> "x" + i).toList();
    for (int i = 0; i < 100; i++) {
      String[] relays = random.shuffled(ids).subList(0, 30).toArray(String[]::new);
      node.hear("a", copy("b", 1, IdSet.named("v" + i), relays));
    }
    node.hear("b", copy("b", 1, TRUE)).hear("c", copy("me", 1, FALSE));
    assertThat(node.process.gauges().get("evidence-dropped-total")).isPositive();
    assertThat(findings(node)).contains("names c");
  }

  @Test
  void namesAndPardonsOutlastARestartAndOldEvidenceCannotUndoAPardon() {
    Storage logs = Storage.inMemory();
    Supplier<LoneProcess> life = () -> node(1).storedIn(logs).start(new BroadcastProtocol(true));
    life.get().hear("a", suspects("q")).hear("b", suspects("q")).settle();
    LoneProcess second = life.get();
    assertThat(findings(second)).containsExactly("names q");
    assertThat(second.outputs(Blame.class).get(0).evidence()).contains("a names q", "b names q");
    assertThatThrownBy(() -> second.process.pardon(NodeId.of("r")))
        .hasMessageContaining("no evidence against r");

    second.process.pardon(NodeId.of("q"));
    assertThat(findings(second)).isEmpty();
    LoneProcess third = life.get().hear("a", suspects("q")).hear("b", suspects("q"));
    assertThat(findings(third)).isEmpty();

    Message.Suspects again = new Message.Suspects(IdSet.named("q"), List.of(NodeId.of("q")));
    assertThat(findings(third.hear("a", again).hear("b", again))).containsExactly("names q");
    assertThat(evidenceTo(third, "c")).containsExactly(again);
  }

  @Test
  void aRecordOfALaterFormatIsRefused() {
    Storage logs = Storage.inMemory();
    logs.log("blame").append(Payload.of(new byte[] {2}));

    assertThatThrownBy(() -> node(1).storedIn(logs).start(new BroadcastProtocol(true)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("format 2");
  }
}
