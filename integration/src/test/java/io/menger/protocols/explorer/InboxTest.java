package io.menger.protocols.explorer;

import static org.assertj.core.api.Assertions.assertThat;

import io.menger.api.Context;
import io.menger.api.NodeId;
import io.menger.api.Process;
import io.menger.api.Setting;
import io.menger.api.attack.Claims;
import io.menger.api.property.Property;
import io.menger.core.scenario.Scenario;
import io.menger.core.simulation.Outcome;
import io.menger.core.simulation.Simulator;
import io.menger.protocols.Runs;
import io.menger.protocols.blame.BlamingProcess;
import io.menger.protocols.relay.Caps;
import io.menger.protocols.wire.BuiltInProtocol;
import io.menger.protocols.wire.Message;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs that are large enough for copies to wait in batches, beside the same runs without. */
class InboxTest {
  /** An Explorer that reports new sources must take in each copy at once. */
  private static final class Prompt extends BuiltInProtocol {
    private final ExplorerProtocol real = new ExplorerProtocol();

    Prompt() {
      super("prompt", Goal.DISCOVERY, "Explorer without an inbox.");
    }

    @Override
    public Process<Message> newProcess(Context<Message> context) {
      Caps caps = Caps.of(context.settings());
      return BlamingProcess.around(
          context, false, witness -> Explorer.create(context, caps, false, witness, source -> {}));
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

  private static final Simulator SIMULATOR =
      Simulator.create(Runs.SIMULATOR.assembler().plugins().with(new Prompt()));

  @ParameterizedTest
  @CsvSource({
    "forge, 8192, false, false",
    "fake-nodes, 20, false, true",
    "flood, 30, false, true",
    "equivocate, 8192, true, false"
  })
  void nobodyCanTell(String adversary, String budget, String blame, boolean filled) {
    Scenario.Builder scenario =
        Runs.on("regular:n=136,d=3").adversary(adversary).set("neighbor-kib", budget);
    scenario.set("blame", blame).set("flood-turns", "60");
    Outcome batched = SIMULATOR.run(scenario.build());
    Outcome prompt = SIMULATOR.run(scenario.protocol("prompt").build());

    assertThat(batched.cost()).isEqualTo(prompt.cost());
    for (NodeId node : batched.correct()) {
      assertThat(batched.outputs(node)).isEqualTo(prompt.outputs(node));
      assertThat(batched.gauges(node).get("copies-dropped"))
          .isEqualTo(prompt.gauges(node).get("copies-dropped"));
    }
    assertThat(batched.verdict()).isEqualTo(prompt.verdict());
    assertThat(Runs.gauge(batched, "copies-dropped") > 0).isEqualTo(filled);
  }
}
