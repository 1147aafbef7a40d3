package io.menger.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Process;
import io.menger.api.Protocol;
import io.menger.api.Settings;
import io.menger.api.attack.Claim;
import io.menger.api.attack.Claims;
import io.menger.api.codec.Codec;
import io.menger.api.output.Output;
import io.menger.api.property.Property;
import io.menger.core.generator.Generators;
import io.menger.core.plugin.Plugins;
import io.menger.core.scenario.Scenario;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each of the kit's tests fails on a protocol with the flaw that it looks for. */
class KitCatchesFlawsTest {
  private enum Flaw {
    NONE,
    TOOTHLESS_PROPERTY,
    SHARED_STATE,
    LOSSY_CODEC,
    THROWING_CODEC,
    THROWING_PROCESS,
    FORGETFUL_CLAIMS
  }

  private record Greeted() implements Output {}

  /** Every node sends the number 3 to its neighbours. */
  private record Greeting(Flaw flaw, AtomicLong shared) implements Protocol<Long> {
    @Override
    public String name() {
      return "greeting";
    }

    @Override
    public String description() {
      return "Greets.";
    }

    @Override
    public Goal goal() {
      return Goal.DISCOVERY;
    }

    @Override
    public int connectivity(int k, Settings settings) {
      return k + 1;
    }

    @Override
    public Process<Long> newProcess(Context<Long> context) {
      return new Process<>() {
        @Override
        public void start() {
          context.sendToAll(flaw == Flaw.SHARED_STATE ? shared.incrementAndGet() : 3);
        }

        @Override
        public void receive(Channel<Long> from, Long number) {
          Objects.checkIndex(flaw == Flaw.THROWING_PROCESS ? number : 0, 100);
          context.output(new Greeted());
        }
      };
    }

    @Override
    public Codec<Long> newCodec() {
      return Codec.of(
          (number, out) -> out.writeNumber(flaw == Flaw.LOSSY_CODEC ? number / 2 : number),
          in ->
              Objects.checkIndex(
                  in.readNumber(), flaw == Flaw.THROWING_CODEC ? 100 : Long.MAX_VALUE));
    }

    @Override
    public List<Property> properties() {
      return List.of(
          Property.eventually(
              "greeted",
              run ->
                  run.firstAtCorrectNode(
                      node ->
                          Optional.of("nobody greeted " + node)
                              .filter(
                                  fact ->
                                      flaw != Flaw.TOOTHLESS_PROPERTY
                                          && run.outputs(node).isEmpty()))));
    }

    @Override
    public Optional<Claims<Long>> claims() {
      return Optional.of(
          Claims.of(
              number -> new Claim(NodeId.of(0), number, IdSet.of(), List.of()),
              claim -> flaw == Flaw.FORGETFUL_CLAIMS ? 1 : claim.number() % 100));
    }
  }

  private static final Map<String, Consumer<ProtocolConformance>> TESTS =
      Map.of(
          "dead", ProtocolConformance::propertiesNoticeADeadNetwork,
          "contract", ProtocolConformance::processesAreDeterministicAndShareNothing,
          "codec", ProtocolConformance::codecKeepsEveryMessage,
          "hostile", ProtocolConformance::hostileBytesAreHarmless,
          "claims", ProtocolConformance::claimsReadWhatTheyWrite);

  /** A proxy, because JUnit would take any class that implements the kit for a test. */
  private static ProtocolConformance kit(Flaw flaw) {
    InvocationHandler handler =
        (proxy, method, arguments) ->
            switch (method.getName()) {
              case "scenario" ->
                  Scenario.on(Generators.topology("complete:n=4")).protocol("greeting").build();
              case "plugins" -> Plugins.load().with(new Greeting(flaw, new AtomicLong()));
              default -> InvocationHandler.invokeDefault(proxy, method, arguments);
            };
    Class<ProtocolConformance> kit = ProtocolConformance.class;
    return kit.cast(Proxy.newProxyInstance(kit.getClassLoader(), new Class<?>[] {kit}, handler));
  }

  @ParameterizedTest
  @CsvSource({
    "TOOTHLESS_PROPERTY, dead, no message arrives",
    "SHARED_STATE, contract, not deterministic",
    "LOSSY_CODEC, codec, decoded in its channel's order",
    "THROWING_CODEC, hostile, must throw MalformedMessageException",
    "THROWING_PROCESS, hostile, threw java.lang.IndexOutOfBoundsException",
    "FORGETFUL_CLAIMS, claims, reads back the same"
  })
  void aFlawFailsItsTestThatTheSoundProtocolPasses(Flaw flaw, String test, String message) {
    TESTS.get(test).accept(kit(Flaw.NONE));
    assertThatThrownBy(() -> TESTS.get(test).accept(kit(flaw)))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining(message);
  }
}
