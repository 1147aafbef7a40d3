package io.menger.protocols.bulk;

import static io.menger.protocols.Runs.assertHolds;
import static io.menger.protocols.Runs.on;
import static io.menger.protocols.Runs.run;
import static org.assertj.core.api.Assertions.assertThat;

import io.menger.api.Context;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.output.Delivery;
import io.menger.core.checking.Hunt;
import io.menger.core.scenario.Scenario;
import io.menger.core.simulation.Outcome;
import io.menger.core.simulation.Simulator;
import io.menger.protocols.Runs;
import io.menger.protocols.broadcast.Batching;
import io.menger.protocols.broadcast.BroadcastProtocol;
import io.menger.protocols.relay.Link;
import io.menger.protocols.wire.Message;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.LongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BulkRunsTest {
  private static List<Payload> stream(int count, int bytes) {
    return IntStream.range(0, count)
        .mapToObj(i -> Payload.of("%08d".formatted(i).repeat(bytes / 8)))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"none, 1.2", "silent, 2", "forge, 2", "withhold, 2", "wrong-bodies, 2"})
  void aStreamReachesEachNodeAboutOnce(String adversary, double mostCopies) {
    for (String scheduler : List.of("random", "rounds", "latency")) {
      Outcome outcome =
          assertHolds(
              run(
                  on("regular:n=40,d=5")
                      .k(2)
                      .protocol("bulk")
                      .adversary(adversary)
                      .scheduler(scheduler)
                      .payloads(stream(60, 16 << 10))));
      if (adversary.startsWith("w")) {
        assertThat(Runs.gauge(outcome, "suppliers-chosen-total"))
            .as("some node chose a liar first")
            .isGreaterThanOrEqualTo(outcome.correct().size());
      }
      assertThat(outcome.cost().bytes() / (60.0 * (16 << 10) * outcome.correct().size()))
          .as(scheduler)
          .isLessThanOrEqualTo(mostCopies);
    }
  }

  @Test
  void aDigestWithNoBodyStallsOnlyItsOwnSource() {
    int stalled = 0;
    for (int seed = 1; seed <= 10; seed++) {
      Outcome outcome =
          assertHolds(
              run(
                  on("prism:m=4")
                      .protocol("bulk")
                      .adversary("no-body")
                      .faulty(IdSet.named("1"))
                      .sources(IdSet.named("0"))
                      .payloads(stream(9, 512))
                      .seed(seed)));
      stalled +=
          outcome
                  .explain(NodeId.of(0), NodeId.of(1))
                  .orElseThrow()
                  .contains("its body has not come")
              ? 1
              : 0;
    }
    assertThat(stalled).isEqualTo(10);
  }

  @Test
  void votesOverDigestsCostTheSameForAnyPayload() {
    LongFunction<Long> bytes =
        size ->
            assertHolds(
                    run(
                        on("prism:m=4")
                            .protocol("bracha-bulk")
                            .scheduler("rounds")
                            .payloads(stream(1, (int) size))))
                .cost()
                .bytes();
    assertThat((bytes.apply(200_000) - bytes.apply(1000)) / 199_000.0)
        .as("copies, for 7 other nodes")
        .isBetween(6.9, 7.1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"equivocate", "twins"})
  void aNodeThatALyingSourceLeftOutIsSupplied(String adversary) {
    int supplied = 0;
    for (int seed = 1; seed <= 30; seed++) {
      Outcome outcome =
          assertHolds(
              run(
                  on(seed % 2 == 0 ? "complete:n=4" : "complete:n=5")
                      .protocol("bracha-bulk")
                      .adversary(adversary)
                      .faulty(IdSet.named("0"))
                      .sources(IdSet.named("0"))
                      .seed(seed)));
      // The source gave some node another payload, so any delivery at all of them needs a supply.
      supplied +=
          outcome.correct().stream()
                  .allMatch(node -> outcome.outputs(node, Delivery.class).size() == 1)
              ? 1
              : 0;
    }
    assertThat(supplied).isPositive();
  }

  /** A broadcast whose batching a test has bent. */
  private static Simulator with(UnaryOperator<Batching> bend) {
    return Simulator.create(
        Runs.SIMULATOR
            .assembler()
            .plugins()
            .with(
                new BroadcastProtocol("bent", "A broken bulk.", 256, false) {
                  @Override
                  protected Batching.Factory batchings(Context<Message> context) {
                    BulkNode node = new BulkNode(context.settings());
                    return feed -> bend.apply(node.of(feed));
                  }

                  @Override
                  public boolean sendsBodies() {
                    return true;
                  }
                }));
  }

  private static class Bent implements Batching {
    final Batching sound;

    Bent(Batching sound) {
      this.sound = sound;
    }

    @Override
    public int mostPayloads() {
      return sound.mostPayloads();
    }

    @Override
    public boolean fits(int payloads, long bytes) {
      return sound.fits(payloads, bytes);
    }

    @Override
    public int count(Payload claim) {
      return sound.count(claim);
    }

    @Override
    public Payload seal(long last, List<Payload> batch) {
      return sound.seal(last, batch);
    }

    @Override
    public Payload claimOfLogged(long last) {
      return sound.claimOfLogged(last);
    }

    @Override
    public List<Payload> open(long last, Payload claim) {
      return sound.open(last, claim);
    }

    @Override
    public boolean isWorthTelling(Link link, long sequence) {
      return sound.isWorthTelling(link, sequence);
    }

    @Override
    public void receive(Link from, Message message) {
      sound.receive(from, message);
    }

    @Override
    public void flush() {
      sound.flush();
    }
  }

  private static Optional<String> hunted(Simulator simulator, String adversary) {
    Scenario base =
        on("prism:m=4").protocol("bent").adversary(adversary).payloads(stream(3, 512)).build();
    return Hunt.of(simulator, base)
        .keep(Hunt.Choice.ADVERSARY)
        .keep(Hunt.Choice.RESTARTS)
        .runs(40)
        .threads(1)
        .run()
        .counterexample()
        .map(found -> found.finding().property());
  }

  @Test
  void aVariantThatTrustsABodyIsCaught() {
    assertThat(hunted(with(Bent::new), "wrong-bodies")).isEmpty();
    assertThat(
            hunted(
                with(
                    sound ->
                        new Bent(sound) {
                          private final Map<Long, List<Payload>> unchecked = new TreeMap<>();

                          @Override
                          public void receive(Link from, Message message) {
                            if (message instanceof Message.Body body) {
                              unchecked.putIfAbsent(body.last(), body.payloads());
                            }
                            super.receive(from, message);
                          }

                          @Override
                          public List<Payload> open(long last, Payload claim) {
                            return unchecked.containsKey(last)
                                ? unchecked.get(last)
                                : super.open(last, claim);
                          }
                        }),
                "wrong-bodies"))
        .get()
        .isIn("safety", "delivery");
  }

  @Test
  void aVariantThatNeverAsksASecondNeighbourIsCaught() {
    assertThat(hunted(with(Bent::new), "withhold")).isEmpty();
    assertThat(
            hunted(
                with(
                    sound ->
                        new Bent(sound) {
                          private int turns;

                          @Override
                          public void flush() {
                            // Its patience never ends, since it stops counting.
                            if (turns++ < 30) {
                              super.flush();
                            }
                          }
                        }),
                "withhold"))
        .contains("delivery");
  }
}
