package io.menger.core.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.Process;
import io.menger.api.SimpleProtocol;
import io.menger.api.Timing;
import io.menger.api.output.Delivery;
import io.menger.api.output.Output;
import io.menger.api.property.BroadcastProperties;
import io.menger.api.property.Property;
import io.menger.core.Announcer;
import io.menger.core.Sketch;
import io.menger.core.scenario.Scenario;
import io.menger.core.simulation.Outcome;
import io.menger.core.simulation.Simulator;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** A protocol over a base of a few lines, so that a failure here is the stack's own. */
class StackOnASmallBaseTest {
  private record Numbered(long sequence, Payload payload) {}

  /** A broadcast for complete graphs, in which a source sends to each node directly. */
  private static final class Direct extends SimpleProtocol<Numbered> {
    Direct() {
      super("direct", "Sends to each node directly.", Numbered.class, Direct::process);
      broadcasts(BroadcastProperties.order());
    }

    private static Process<Numbered> process(Context<Numbered> node) {
      return new Process<>() {
        private long sent;

        @Override
        public boolean submit(Payload payload) {
          node.sendToAll(new Numbered(++sent, payload));
          node.output(new Delivery(node.id(), sent, payload));
          return true;
        }

        @Override
        public void receive(Channel<Numbered> from, Numbered message) {
          node.output(new Delivery(from.peer(), message.sequence(), message.payload()));
        }
      };
    }
  }

  private record Heard(NodeId from, int number) implements Output {}

  /** Sends 9 to all, and then each neighbour that neighbour's own number. */
  private static Process<Integer> greeter(Context<Integer> node) {
    return new Process<>() {
      @Override
      public void start() {
        node.sendToAll(9);
        node.channels().forEach(link -> link.send(Integer.parseInt(link.peer().name())));
      }

      @Override
      public void receive(Channel<Integer> from, Integer number) {
        node.output(new Heard(from.peer(), number));
      }
    };
  }

  private static Scenario stacked() {
    return Sketch.scenario("complete:n=4").over("direct").build();
  }

  @Test
  void eachNodeHearsInOrderWhatWasSentToAllOrToItAlone() {
    Property nothing = Property.eventually("nothing", run -> Optional.empty());
    Outcome run =
        new Sketch<>(Integer.class, StackOnASmallBaseTest::greeter, nothing)
            .simulator(new Direct())
            .run(stacked());

    assertThat(run.correct()).hasSize(4);
    for (NodeId node : run.correct()) {
      for (NodeId sender : run.correct().without(node)) {
        assertThat(run.outputs(node, Heard.class))
            .filteredOn(heard -> heard.from().equals(sender))
            .extracting(Heard::number)
            .containsExactly(9, Integer.parseInt(node.name()));
      }
    }
  }

  @Test
  void theUpperProtocolsPropertiesAreJudged() {
    Simulator simulator = Announcer.sound().simulator(new Direct());
    Scenario muteLeader =
        stacked().toBuilder().adversary("mute").faulty(IdSet.of(Announcer.LEADER)).build();

    assertThat(simulator.run(stacked()).verdict().holds()).isTrue();
    assertThat(simulator.run(muteLeader).verdict().violation().orElseThrow().property())
        .isEqualTo("termination");
  }

  @Test
  void aProtocolInRoundsDoesNotStack() {
    Simulator simulator = Announcer.sound().in(Timing.SYNCHRONOUS).simulator(new Direct());
    assertThatThrownBy(() -> simulator.run(stacked())).hasMessageContaining("bounds no delay");
  }
}
