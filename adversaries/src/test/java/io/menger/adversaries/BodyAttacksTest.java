package io.menger.adversaries;

import static io.menger.adversaries.Traffic.LIAR;
import static org.assertj.core.api.Assertions.assertThat;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.core.scenario.Scenario;
import io.menger.protocols.wire.Message;
import io.menger.protocols.wire.Message.Body;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The attacks on bulk's bodies reach the correct nodes, which deliver everything all the same. */
class BodyAttacksTest {
  private static final NodeId SOURCE = NodeId.of(0);
  private static final int BROADCASTS = 12;

  private static Scenario.Builder bulk(String adversary) {
    return Traffic.on("prism:m=3")
        .protocol("bulk")
        .sources(IdSet.of(SOURCE))
        .payloads(Traffic.payloads(BROADCASTS))
        .set("batch", "1")
        .scheduler("rounds")
        .adversary(adversary);
  }

  private static Traffic holding(Scenario.Builder scenario) {
    Traffic run = Traffic.of(scenario);
    assertThat(run.outcome().verdict().holds()).isTrue();
    return run;
  }

  @Test
  void justInTimeSendsTrueBodiesSoLateThatANodeWaitsAndYetTakesThem() {
    Traffic late = holding(bulk("just-in-time"));
    Traffic prompt = holding(bulk("just-in-time").set("body-delay", "1"));
    Traffic never = holding(bulk("withhold"));

    assertThat(late.sent(Body.class))
        .isNotEmpty()
        .allMatch(body -> late.areTrue(SOURCE, body.payloads()));
    assertThat(late.neighbors().stream().flatMap(neighbor -> late.turnsToAnswer(neighbor).stream()))
        .isNotEmpty()
        .allMatch(turns -> turns >= 24);
    assertThat(late.outcome().cost().rounds()).isGreaterThan(prompt.outcome().cost().rounds());
    assertThat(late.gauge("suppliers-chosen-total"))
        .as("no node gave up on it")
        .isLessThan(never.gauge("suppliers-chosen-total"));
  }

  @Test
  void floodBodiesSendsFalseBodiesUntilTheirCapDropsSome() {
    Traffic run = holding(bulk("flood-bodies").set("flood-turns", "200").set("body-kib", "16"));

    assertThat(run.sent(Body.class))
        .hasSize(200 * run.neighbors().size())
        .allMatch(body -> body.payloads().equals(List.of(Payload.of(new byte[4096]))));
    assertThat(run.gauge("bodies-dropped-total")).isPositive();
  }

  @Test
  void floodRequestsDrawsBodiesFromEveryNeighbourButNoneMoreThanTwice() {
    Traffic run = holding(bulk("flood-requests").set("flood-turns", "2000"));

    assertThat(bodiesDrawn(run)).isGreaterThan(2 * bodiesDrawn(holding(bulk("none"))));
    for (NodeId neighbor : run.neighbors()) {
      List<Long> drawn = run.between(neighbor, LIAR, Body.class).map(Body::last).toList();
      assertThat(run.between(LIAR, neighbor, Message.Want.class)).hasSizeGreaterThanOrEqualTo(2000);

      assertThat(drawn).isNotEmpty().allMatch(last -> Collections.frequency(drawn, last) <= 2);
    }
  }

  private static long bodiesDrawn(Traffic run) {
    return run.neighbors().stream()
        .flatMap(neighbor -> run.between(neighbor, LIAR, Body.class))
        .count();
  }
}
