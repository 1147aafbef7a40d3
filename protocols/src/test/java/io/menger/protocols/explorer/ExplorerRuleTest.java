package io.menger.protocols.explorer;

import static io.menger.protocols.LoneProcess.copy;
import static org.assertj.core.api.Assertions.assertThat;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Restart;
import io.menger.protocols.LoneProcess;
import io.menger.protocols.wire.Message;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The rule for copies, one clause at a time, at node p with neighbours a, b, c and d. */
class ExplorerRuleTest {
  private static final IdSet TRUE = IdSet.named("x", "y");
  private static final IdSet FALSE = IdSet.named("x", "z");
  private static final NodeId S = NodeId.of("s");

  private static LoneProcess node() {
    return new LoneProcess("p", 1, "a", "b", "c", "d");
  }

  private static LoneProcess fixed(LoneProcess lone) {
    return lone.start(new ExplorerProtocol()).forgetSent();
  }

  private static LoneProcess versioned(LoneProcess lone) {
    return lone.start(new ExplorerProtocol().withLinkChanges().orElseThrow());
  }

  @Test
  void threeCopiesThatNoOneIdMeetsConfirmThoughNoTwoAreDisjoint() {
    LoneProcess p =
        fixed(node())
            .hear("a", copy("s", 1, TRUE, "u", "v"))
            .hear("b", copy("s", 1, TRUE, "v", "w"));
    assertThat(p.view().neighborhoods()).doesNotContainKey(S);
    p.hear("c", copy("s", 1, TRUE, "u", "w"));
    assertThat(p.view().neighborhoods()).containsEntry(S, TRUE);
    assertThat(p.settle().take("d")).containsExactly(copy("s", 1, TRUE));
  }

  @Test
  void copiesOfOneValueShrinkToWhatTheyShare() {
    LoneProcess p =
        fixed(node())
            .hear("a", copy("s", 1, TRUE, "u", "v"))
            .hear("b", copy("s", 1, TRUE, "v", "w"));
    assertThat(p.settle().take("d")).containsExactly(copy("s", 1, TRUE, "v"));
    assertThat(p.process.explain(S))
        .hasValue("Its copies of {x, y} came via {v}; {v} meets them all, so they do not suffice.");
  }

  @Test
  void aFourthDisjointCopyIsUselessWhateverItsValue() {
    LoneProcess p = fixed(node());
    for (String relay : List.of("u", "v", "w", "z")) {
      p.hear("a", copy("s", 1, IdSet.named(relay), relay));
    }
    assertThat(p.settle().take("d")).hasSize(3);
  }

  @Test
  void paddedSetsDoNotCrowdOutAShortOne() {
    LoneProcess p = fixed(node());
    IntStream.range(0, 9)
        .forEach(i -> p.hear("a", copy("s", 1, IdSet.named("v" + i), "u" + i, "w" + i)));
    p.settle().forgetSent().hear("a", copy("s", 1, TRUE, "t"));
    assertThat(p.settle().take("d")).containsExactly(copy("s", 1, TRUE, "a", "t"));
  }

  @Test
  void aNeighbourIsSkippedOnItsOwnWordButNotBecauseALiarNamedIt() {
    LoneProcess p =
        fixed(node()).hear("c", copy("s", 1, FALSE)).hear("a", copy("s", 1, TRUE, "b")).settle();
    assertThat(p.take("b")).contains(copy("s", 1, TRUE, "a", "b"));
    assertThat(p.take("c")).isEmpty();
  }

  @Test
  void patienceHoldsACopyForItsSizeInTurns() {
    LoneProcess p = fixed(node().set("patience", 2)).hear("a", copy("s", 1, TRUE, "u"));
    IntStream.range(0, 4).forEach(turn -> assertThat(p.process.flush()).isTrue());
    assertThat(p.take("d")).isEmpty();
    assertThat(p.process.flush()).isFalse();
    assertThat(p.take("d")).hasSize(1);
  }

  @Test
  void pastTheCapOnlyTheCopiesThatCouldBeTrueStay() {
    LoneProcess p = fixed(node().set("max-copies", 1).set("max-relays", 4));
    p.hear("a", copy("s", 1, IdSet.named("1"), "f", "x", "z"))
        .hear("a", copy("s", 1, IdSet.named("2"), "f", "h", "x"))
        .hear("a", copy("s", 1, IdSet.named("3"), "f", "h", "y"))
        .hear("a", copy("s", 1, IdSet.named("4"), "f", "x", "y"))
        .hear("a", copy("s", 1, FALSE, "f", "h", "q"))
        .hear("a", copy("s", 1, TRUE, "u", "v", "w"))
        .hear("b", copy("s", 1, TRUE, "w", "x", "y", "z"));
    assertThat(p.settle().take("d"))
        .contains(copy("s", 1, TRUE, "a", "u", "v", "w"))
        .doesNotContain(copy("s", 1, FALSE, "a", "f", "h", "q"));
    assertThat(p.process.gauges())
        .containsEntry("dropped-by-max-copies-total", 1L)
        .containsEntry("dropped-by-max-relays-total", 1L)
        .containsEntry("waiting-at-max-relays", 1L);
  }

  @Test
  void inventedSourcesLoseTheirRoomToTrueOnesThatAvoidTheLiar() {
    LoneProcess p = fixed(node().set("neighbor-kib", 16));
    p.hear("a", copy("s", 1, TRUE, "t", "u", "v"));
    IntStream.range(0, 60).forEach(i -> p.hear("a", copy("junk" + i, 1, TRUE, "f", "v")));
    assertThat(p.process.gauges().get("sources")).isEqualTo(2);
    p.settle().forgetSent().hear("b", copy("s", 1, TRUE));
    assertThat(p.view().neighborhoods()).containsEntry(S, TRUE);
    assertThat(p.settle().take("a")).containsOnlyOnce(new Message.ResendAll());
    assertThat(p.hear("b", copy("b", 1, TRUE)).settle().take("a"))
        .doesNotContain(new Message.ResendAll());
  }

  @Test
  void aSlotWhoseLastCopyIsEvictedGoesWithIt() {
    LoneProcess p = fixed(new LoneProcess("p", 2, "a", "b", "c", "d", "e").set("slot-kib", 2));
    String[] light = IntStream.range(0, 17).mapToObj(i -> "x" + i).toArray(String[]::new);
    String[] heavy = IntStream.range(0, 16).mapToObj("%060d"::formatted).toArray(String[]::new);
    for (int i = 0; i < 50; i++) {
      p.hear("a", copy("junk" + i, 1, FALSE, light)).hear("a", copy("junk" + i, 1, FALSE, heavy));
    }
    assertThat(p.process.gauges()).containsEntry("sources", 1L);
  }

  @Test
  void allRequestsToResendInOneTurnGetOneAnswer() {
    LoneProcess p = fixed(node());
    for (int i = 0; i < 3; i++) {
      p.hear("a", new Message.Resend(NodeId.of("p"))).hear("a", new Message.ResendAll());
    }
    assertThat(p.settle().take("a")).hasSize(1);
  }

  @Test
  void aNeighbourhoodThatWouldNotFitAMessageWithMoreRelaysIsNotRelayed() {
    IdSet huge =
        IdSet.named(IntStream.range(0, 2040).mapToObj("%01024d"::formatted).toArray(String[]::new));
    assertThat(fixed(node()).hear("a", copy("s", 1, huge)).settle().take("d")).isEmpty();
  }

  @Test
  void aForgedHighVersionDoesNotBlockTheTrueOneAndEndlessVersionsTakeNoRoom() {
    LoneProcess p = versioned(node());
    LongStream.range(5, 500).forEach(version -> p.hear("a", copy("s", version, FALSE)));
    p.hear("b", copy("s", 2, TRUE)).hear("c", copy("s", 2, TRUE, "u")).settle();
    assertThat(p.process.gauges()).containsEntry("kept-copies", 1L);
    assertThat(p.take("d")).contains(copy("s", 2, TRUE));
  }

  @Test
  void aNewLinkGetsEverythingAndANewVersionThatARestartNeverReuses() {
    LoneProcess p =
        versioned(new LoneProcess("p", 1, "a", "b").restarted(new Restart(3, 0, Map.of())));
    p.hear("a", copy("s", 7, TRUE, "u")).settle().linkUp("c").settle();
    assertThat(p.take("c"))
        .contains(
            copy("s", 7, TRUE, "a", "u"), copy("p", (3L << 32) + 2, IdSet.named("a", "b", "c")));
  }

  @Test
  void aClosedWorldRefusesStrangersAndAsksAgainWhenItReopens() {
    LoneProcess p = versioned(new LoneProcess("p", 1, "a", "b", "c"));
    IdSet all = IdSet.named("p", "a", "b", "c");
    Stream.of("a", "b", "c")
        .forEach(name -> p.hear(name, copy(name, 1, all.without(NodeId.of(name)))));
    IntStream.range(0, 400).forEach(i -> p.hear("a", copy("junk" + i, 1, TRUE)));
    assertThat(p.settle().process.gauges())
        .containsEntry("sources", 4L)
        .containsEntry("kept-copies", 0L);
    p.forgetSent().hear("a", copy("a", 2, IdSet.named("p", "b", "c", "new1"))).settle();
    assertThat(p.take("c")).doesNotContain(new Message.ResendAll());
    p.hear("b", copy("b", 2, IdSet.named("p", "a", "c", "new2"))).settle();
    assertThat(p.take("c")).contains(new Message.ResendAll());
  }

  @Test
  void aViewHasWhatCameSinceTheLastTurn() {
    LoneProcess node = new LoneProcess("me", 1, "a", "b", "c").start(new ExplorerProtocol());
    for (int i = 0; i < 200; i++) {
      node.hear("a", copy("s" + i, 1, IdSet.named("x")));
    }
    node.hear("b", copy("s199", 1, IdSet.named("x")));

    assertThat(node.view().neighborhoods()).containsKey(NodeId.of("s199"));
  }
}
