package io.menger.adversaries;

import static org.assertj.core.api.Assertions.assertThat;

import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.api.InputDomain;
import io.menger.api.Process;
import io.menger.api.SimpleProtocol;
import io.menger.api.Timing;
import io.menger.api.output.Decision;
import io.menger.api.property.Property;
import io.menger.core.plugin.Plugins;
import io.menger.core.simulation.Outcome;
import io.menger.core.simulation.Simulator;
import io.menger.core.trace.Trace;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TimedRunsTest {
  /** Each node sends its count on every tick, and adds to it what it hears. */
  private static final class Counters extends SimpleProtocol<Integer> {
    Counters(Timing timing) {
      super("counters", "Never falls quiet.", Integer.class, Counters::process);
      assumes(timing);
      decides(InputDomain.bits(), Property.eventually("nothing", run -> Optional.empty()));
    }

    private static Process<Integer> process(Context<Integer> node) {
      return new Process<>() {
        private int count = 1;

        @Override
        public void start() {
          node.sendToAll(count);
          node.after(1, this::start);
        }

        @Override
        public void receive(Channel<Integer> from, Integer heard) {
          count += heard;
          node.output(new Decision("" + count));
        }
      };
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"none", "silent", "replay", "twins", "mutate", "chaos"})
  void aTimedRunUnderAttackRepeatsFromItsTrace(String adversary) {
    for (Timing timing : List.of(Timing.SYNCHRONOUS, Timing.PARTIALLY_SYNCHRONOUS)) {
      Simulator simulator =
          Simulator.create(Plugins.load().with(new Counters(timing.withHorizon(8))));
      Outcome run =
          simulator.run(
              Traffic.on("complete:n=3")
                  .protocol("counters")
                  .adversary(adversary)
                  .seed(adversary.length())
                  .build());
      Outcome again = Trace.record(run.setup()).replay(simulator);

      assertThat(again.cost()).isEqualTo(run.cost());
      assertThat(run.correct()).allMatch(node -> again.outputs(node).equals(run.outputs(node)));
      assertThat(again.reachedHorizon()).isTrue();
    }
  }
}
