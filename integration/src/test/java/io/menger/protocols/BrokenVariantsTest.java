package io.menger.protocols;

import static io.menger.protocols.Runs.assertHolds;
import static io.menger.protocols.Runs.on;
import static io.menger.protocols.Runs.violated;
import static org.assertj.core.api.Assertions.assertThat;

import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.api.IdSet;
import io.menger.api.NestedContext;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.Process;
import io.menger.api.Protocol;
import io.menger.api.Settings;
import io.menger.api.attack.Claims;
import io.menger.api.property.Property;
import io.menger.core.plugin.Plugins;
import io.menger.core.scenario.Placement;
import io.menger.core.scenario.Scenario;
import io.menger.core.simulation.Simulator;
import io.menger.protocols.broadcast.BroadcastProtocol;
import io.menger.protocols.detector.DetectorProtocol;
import io.menger.protocols.explorer.ExplorerProtocol;
import io.menger.protocols.routes.RoutesProtocol;
import io.menger.protocols.wire.BuiltInProtocol;
import io.menger.protocols.wire.Message;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;

/**
 * Protocols with one rule taken out, each caught by a property in a run that the real one passes.
 */
class BrokenVariantsTest {
  private interface Flaw {
    Process<Message> apply(Protocol<Message> sound, Context<Message> context);
  }

  private static final class Broken extends BuiltInProtocol {
    private final Protocol<Message> sound;
    private final Flaw flaw;

    Broken(Protocol<Message> sound, Flaw flaw) {
      super("broken", sound.goal(), "A planted bug.");
      this.sound = sound;
      this.flaw = flaw;
    }

    @Override
    public int connectivity(int k, Settings settings) {
      return sound.connectivity(k, settings);
    }

    @Override
    public boolean needsRoster(Settings settings) {
      return sound.needsRoster(settings);
    }

    @Override
    public Process<Message> newProcess(Context<Message> context) {
      return flaw.apply(sound, context);
    }

    @Override
    public List<Property> properties() {
      return sound.properties();
    }

    @Override
    public Optional<Claims<Message>> claims() {
      return sound.claims();
    }
  }

  /**
   * Runs the sound process with another k, and lets a flaw choose whom each message seems to be
   * from.
   */
  private static Flaw flaw(int changeOfK, BiFunction<NodeId, Message, NodeId> apparentSender) {
    return (sound, context) -> {
      NestedContext<Message, Message> inner =
          new NestedContext<>(context, Channel::send) {
            @Override
            public int k() {
              return context.k() + changeOfK;
            }
          };
      context.channels().forEach(inner::open);
      Process<Message> process = sound.newProcess(inner);
      return new Process<>() {
        @Override
        public void start() {
          process.start();
        }

        @Override
        public void receive(Channel<Message> from, Message message) {
          NodeId sender = apparentSender.apply(from.peer(), message);
          process.receive(
              inner.channels().stream()
                  .filter(c -> c.peer().equals(sender))
                  .findFirst()
                  .orElse(inner.inner(from)),
              message);
        }

        @Override
        public boolean flush() {
          return process.flush();
        }

        @Override
        public boolean submit(Payload payload) {
          return process.submit(payload);
        }
      };
    };
  }

  private static Flaw changingK(int change) {
    return flaw(change, (sender, message) -> sender);
  }

  private static List<String> violations(
      Protocol<Message> sound, Flaw flaw, Scenario.Builder scenario) {
    assertHolds(Runs.run(scenario.protocol(sound.name())));
    return violated(
        Simulator.create(Plugins.load().with(new Broken(sound, flaw)))
            .run(scenario.protocol("broken").build()));
  }

  private static Scenario.Builder rushed(String generator, int k, String adversary) {
    return on(generator).k(k).adversary(adversary).scheduler("rush");
  }

  @Test
  void confirmingAtKCopiesBreaksSafety() {
    assertThat(
            violations(new ExplorerProtocol(), changingK(-1), rushed("hypercube:d=3", 1, "forge")))
        .contains("safety");
    assertThat(
            violations(
                new ExplorerProtocol(),
                changingK(-1),
                rushed("hypercube:d=5", 2, "forge").placement(Placement.NEIGHBORS)))
        .contains("safety");
    assertThat(
            violations(new BroadcastProtocol(), changingK(-1), rushed("hypercube:d=3", 1, "forge")))
        .contains("safety");
  }

  /** Crediting a copy to a relay that it already names is the same as adding nobody to its set. */
  @Test
  void notAddingTheSenderToTheSetBreaksSafety() {
    Flaw noSender =
        flaw(
            0,
            (sender, message) ->
                message instanceof Message.Copy copy && !copy.relays().isEmpty()
                    ? copy.relays().get(0)
                    : sender);
    assertThat(violations(new ExplorerProtocol(), noSender, rushed("complete:n=5", 1, "forge")))
        .contains("safety");
  }

  /** With k=0 the connectivity test asks for one path, which every named node has. */
  @Test
  void leavingOutTheConnectivityTestBreaksSafety() {
    assertThat(
            violations(
                new DetectorProtocol(), changingK(-1), rushed("torus:w=3,h=3", 1, "fake-nodes")))
        .containsExactly("safety");
  }

  @Test
  void demandingTooMuchBreaksLivenessOrValidity() {
    assertThat(violations(new ExplorerProtocol(), changingK(1), rushed("prism:m=4", 1, "silent")))
        .containsExactly("termination", "completeness");
    assertThat(
            violations(new DetectorProtocol(), changingK(1), rushed("harary:n=6,d=2", 1, "none")))
        .containsExactly("validity");
    assertThat(violations(new BroadcastProtocol(), changingK(1), rushed("prism:m=4", 1, "silent")))
        .containsExactly("delivery", "progress");
    assertThat(violations(new RoutesProtocol(), changingK(1), rushed("prism:m=4", 1, "silent")))
        .containsExactly("termination");
  }

  @Test
  void beingReadyOnOneRouteBreaksSafetyAndRedundancy() {
    assertThat(
            violations(
                new RoutesProtocol(),
                changingK(-1),
                rushed("prism:m=5", 1, "forge").faulty(IdSet.named("7"))))
        .containsExactly("safety", "redundancy");
  }
}
