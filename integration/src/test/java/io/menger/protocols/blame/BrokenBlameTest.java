package io.menger.protocols.blame;

import static org.assertj.core.api.Assertions.assertThat;

import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.api.IdSet;
import io.menger.api.NestedContext;
import io.menger.api.NodeId;
import io.menger.api.Process;
import io.menger.api.Setting;
import io.menger.api.attack.Claims;
import io.menger.api.property.Property;
import io.menger.core.checking.Check;
import io.menger.core.checking.Hunt;
import io.menger.core.checking.HuntResult;
import io.menger.core.scenario.Scenario;
import io.menger.core.simulation.Outcome;
import io.menger.core.simulation.Simulator;
import io.menger.protocols.Runs;
import io.menger.protocols.explorer.Explorer;
import io.menger.protocols.explorer.ExplorerProtocol;
import io.menger.protocols.relay.Caps;
import io.menger.protocols.relay.Witness;
import io.menger.protocols.wire.BuiltInProtocol;
import io.menger.protocols.wire.Message;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Accuracy catches rules that are nearly right, and {@code frame} alone is enough to show it. */
class BrokenBlameTest {
  /** Explorer, whose blame is worked out for this k and whose witness is bent. */
  private static final class Broken extends BuiltInProtocol {
    private final ExplorerProtocol real = new ExplorerProtocol();
    private final IntUnaryOperator k;
    private final UnaryOperator<Witness> bend;

    Broken(IntUnaryOperator k, UnaryOperator<Witness> bend) {
      super("broken", Goal.DISCOVERY, "Explorer with a planted bug in its blame.");
      this.k = k;
      this.bend = bend;
    }

    @Override
    public Process<Message> newProcess(Context<Message> context) {
      NestedContext<Message, Message> blaming =
          new NestedContext<>(context, Channel::send) {
            @Override
            public int k() {
              return k.applyAsInt(context.k());
            }
          };
      context.channels().forEach(blaming::open);
      Caps caps = Caps.of(context.settings());
      return BlamingProcess.around(
          blaming,
          false,
          witness -> Explorer.create(context, caps, false, bend.apply(witness), source -> {}));
    }

    @Override
    public List<Setting<?>> settings() {
      return real.settings();
    }

    @Override
    public List<Property> properties() {
      return real.properties();
    }

    @Override
    public Optional<Claims<Message>> claims() {
      return real.claims();
    }
  }

  private record WithoutTheSource(Witness real) implements Witness {
    @Override
    public IdSet named() {
      return real.named();
    }

    @Override
    public boolean wantsConflicts() {
      return true;
    }

    @Override
    public void conflict(NodeId sender, Message.Copy copy) {
      real.conflict(sender, new Message.Copy(sender, copy.number(), copy.value(), copy.relays()));
    }

    @Override
    public void impossible(NodeId sender, String what) {
      real.impossible(sender, what);
    }
  }

  private static Simulator with(Broken protocol) {
    return Simulator.create(Runs.SIMULATOR.assembler().plugins().with(protocol));
  }

  private static Scenario.Builder on(String generator, int k) {
    return Runs.on(generator).protocol("broken").k(k).set("blame", "true").adversary("frame");
  }

  private static void assertCaught(Broken protocol) {
    Simulator simulator = with(protocol);
    Scenario.Builder scenario = on("regular:n=8,d=5", 2);
    HuntResult hunt = Hunt.of(simulator, scenario.build()).run();
    assertThat(hunt.counterexample().orElseThrow().finding().property()).isEqualTo("accuracy");
    long framed =
        LongStream.rangeClosed(1, 1000)
            .filter(
                seed -> {
                  Outcome run = simulator.run(scenario.seed(seed).build());
                  return run.correct().stream()
                      .anyMatch(node -> BlameRunsTest.namedAt(run, node).meets(run.correct()));
                })
            .findFirst()
            .orElseThrow();
    System.out.printf(
        "caught in run %s; frame has a correct node named with seed %s%n", hunt.runs(), framed);
  }

  @Test
  void namingAtKAccusersIsCaught() {
    assertCaught(new Broken(k -> k - 1, witness -> witness));
  }

  @Test
  void leavingTheSourceOutIsCaught() {
    assertCaught(new Broken(k -> k, WithoutTheSource::new));
  }

  @Tag("soak")
  @Test
  void theCheckerCatchesThatToo() {
    Broken protocol = new Broken(k -> k, WithoutTheSource::new);

    Scenario slot =
        on("complete:n=4", 1).sources(IdSet.named("0")).faulty(IdSet.named("0")).build();
    assertThat(
            Check.of(with(protocol), slot)
                .lies(2)
                .run()
                .counterexample()
                .orElseThrow()
                .finding()
                .property())
        .isEqualTo("accuracy");
  }

  @Test
  void withoutABugTheSameProtocolPasses() {
    Hunt.of(with(new Broken(k -> k, witness -> witness)), on("regular:n=8,d=5", 2).build())
        .keep(Hunt.Choice.ADVERSARY)
        .runs(30)
        .run()
        .assertHolds();
  }
}
