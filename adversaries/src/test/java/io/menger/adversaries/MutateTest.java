package io.menger.adversaries;

import static org.assertj.core.api.Assertions.assertThat;

import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.api.Payload;
import io.menger.api.Plugin;
import io.menger.api.Process;
import io.menger.api.Protocol;
import io.menger.api.Settings;
import io.menger.api.attack.Adversary;
import io.menger.api.attack.Attack;
import io.menger.api.attack.World;
import io.menger.api.codec.Codec;
import io.menger.api.codec.MalformedMessageException;
import io.menger.api.output.Decision;
import io.menger.api.property.DecisionProperties;
import io.menger.api.property.Property;
import io.menger.core.checking.Check;
import io.menger.core.checking.CheckResult;
import io.menger.core.checking.Hunt;
import io.menger.core.generator.Generators;
import io.menger.core.plugin.Plugins;
import io.menger.core.scenario.Placement;
import io.menger.core.scenario.Scenario;
import io.menger.core.simulation.Outcome;
import io.menger.core.simulation.Simulator;
import java.util.List;
import org.junit.jupiter.api.Test;

class MutateTest {
  /** No record, and with a codec of its own, so only its bytes can be altered. */
  private static final class Opaque {
    final long number;

    Opaque(long number) {
      this.number = number;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Opaque opaque && number == opaque.number;
    }

    @Override
    public int hashCode() {
      return Long.hashCode(number);
    }
  }

  /** The source tells everyone the number 5, and all pass on what they hear first. */
  private record Gullible(boolean checksummed) implements Protocol<Opaque> {
    @Override
    public String name() {
      return "sketch";
    }

    @Override
    public String description() {
      return "Believes anyone.";
    }

    @Override
    public Goal goal() {
      return Goal.BROADCAST;
    }

    @Override
    public int connectivity(int k, Settings settings) {
      return k + 1;
    }

    @Override
    public Process<Opaque> newProcess(Context<Opaque> node) {
      return new Process<>() {
        private boolean told;

        @Override
        public boolean submit(Payload payload) {
          receive(null, new Opaque(5));
          return true;
        }

        @Override
        public void receive(Channel<Opaque> from, Opaque message) {
          if (!told) {
            told = true;
            node.output(new Decision("" + message.number));
            node.sendToAll(message);
          }
        }
      };
    }

    @Override
    public Codec<Opaque> newCodec() {
      return Codec.of(
          (message, out) -> out.writeNumber(message.number),
          in -> {
            long number = in.readNumber();
            if (checksummed && number != 5) {
              throw new MalformedMessageException("not five");
            }
            return new Opaque(number);
          });
    }

    @Override
    public List<Property> properties() {
      return List.of(DecisionProperties.agreement());
    }
  }

  private static Simulator with(Plugin... plugins) {
    return Simulator.create(Plugins.load().with(plugins));
  }

  private static final Scenario FOUR =
      Scenario.on(Generators.topology("complete:n=4")).protocol("sketch").build();

  @Test
  void huntAndCheckForgeValuesOfAProtocolWithoutClaims() {
    Simulator simulator = with(new Gullible(false));

    assertThat(Hunt.of(simulator, FOUR).runs(100).run().counterexample()).isPresent();
    assertThat(Check.of(simulator, FOUR).lies(1).run().ending())
        .isEqualTo(CheckResult.Ending.VIOLATED);
    assertThat(Check.of(simulator, FOUR).lies(0).run().notTried())
        .contains("any false value: faulty nodes were silent");
  }

  @Test
  void aCleanHuntSaysIfNothingWasEverForgedOrTheSourceNeverLied() {
    Hunt hunt = Hunt.of(with(new Gullible(true)), FOUR).runs(40);

    assertThat(hunt.run().notTried())
        .anyMatch(line -> line.startsWith("any false value"))
        .doesNotContain("a lying source");
    assertThat(hunt.keep(Hunt.Choice.PLACEMENT).run().notTried()).contains("a lying source");
  }

  private record Mute() implements Adversary {
    @Override
    public String name() {
      return "mute";
    }

    @Override
    public String description() {
      return "Takes no input, as an adversary that never expected to be a source does not.";
    }

    @Override
    public <M> Attack<M> plan(World<M> world) {
      return node -> (from, message) -> {};
    }
  }

  @Test
  void anAdversaryNeedNotKnowThatItMayBeTheSource() {
    Scenario lyingSource = FOUR.toBuilder().adversary("mute").placement(Placement.SOURCE).build();

    Outcome run = with(new Gullible(false), new Mute()).run(lyingSource);
    assertThat(run.verdict().holds()).isTrue();

    assertThat(run.faulty()).isEqualTo(run.inputs().keySet());
  }
}
