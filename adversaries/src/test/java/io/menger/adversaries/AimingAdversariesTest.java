package io.menger.adversaries;

import static org.assertj.core.api.Assertions.assertThat;

import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.codec.Codec;
import io.menger.api.codec.Decoder;
import io.menger.api.codec.Encoder;
import io.menger.api.codec.MalformedMessageException;
import io.menger.core.scenario.Scenario;
import io.menger.core.scenario.Setup;
import io.menger.core.simulation.Observer;
import io.menger.core.simulation.Outcome;
import io.menger.core.simulation.Simulation;
import io.menger.core.simulation.Verdict;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The adversaries that aim at limits say only what a real neighbour could, and then stop. */
class AimingAdversariesTest {
  private static final int SEEDS = 3;

  /** Passes each lie through the real codec. */
  private static final class Wiretap<M> implements Observer<M> {
    private final Codec<M> writer;
    private final Codec<M> reader;
    private final NodeId liar;
    private int lies;

    Wiretap(Setup<M> setup) {
      this.writer = setup.protocol().newCodec();
      this.reader = setup.protocol().newCodec();
      this.liar = setup.faulty().get(0);
    }

    @Override
    public void onSend(NodeId from, NodeId to, M message, boolean lost) {
      if (from.equals(liar)) {
        lies++;
        Encoder bytes = new Encoder();
        writer.encode(message, bytes);
        assertThat(bytes.size()).isLessThanOrEqualTo(2 * Payload.MAX_BYTES);
        try {
          assertThat(reader.decode(new Decoder(bytes.asBuffer()))).isEqualTo(message);
        } catch (MalformedMessageException e) {
          throw new AssertionError(e);
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "fill-slots, broadcast",
    "fill-sets, routes",
    "fill-links, bulk",
    "invent-sources, composed",
    "slow-search, broadcast",
    "outbid, bulk",
    "cry-gone, bulk"
  })
  void everyLieCrossesTheRealCodec(String adversary, String protocol) {
    for (int seed = 1; seed <= SEEDS; seed++) {
      Scenario.Builder scenario =
          Traffic.on("prism:m=3").protocol(protocol).adversary(adversary).seed(seed);
      assertLiesAreWellFormed(
          Traffic.SIMULATOR.assembler().assemble(scenario.set("aim-effort", "light").build()));
    }
  }

  private static <M> void assertLiesAreWellFormed(Setup<M> setup) {
    Wiretap<M> wiretap = new Wiretap<>(setup);
    Outcome outcome = Simulation.of(setup).observer(wiretap).build().run();
    assertThat(outcome.verdict().findings())
        .noneMatch(finding -> finding.property().equals(Verdict.EXCEPTION));
    assertThat(outcome.isQuiet()).isTrue();
    assertThat(wiretap.lies).isPositive();
  }
}
