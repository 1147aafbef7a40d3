package io.menger.core.ideal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Process;
import io.menger.api.Signed;
import io.menger.api.output.Decision;
import io.menger.api.property.Property;
import io.menger.core.Sketch;
import io.menger.core.checking.Check;
import io.menger.core.checking.CheckResult;
import io.menger.core.internal.ideal.SeededCrypto;
import io.menger.core.scenario.Scenario;
import io.menger.core.simulation.Simulator;
import io.menger.core.trace.Trace;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class IdealCryptoTest {
  private static final NodeId SIGNER = NodeId.of(0);
  private static final NodeId LIAR = NodeId.of(2);

  private record Note(String word, Set<Integer> numbers) {}

  private record Letter(Optional<Signed<String>> enclosed) {}

  @Test
  void aSignatureHoldsForItsSignerItsValueAndItsRunAlone() {
    SeededCrypto crypto = new SeededCrypto(1, IdSet.of());
    Signed<Note> signed = crypto.sign(SIGNER, new Note("a", Set.of(1, 2)));
    Note equal = new Note("a", new TreeSet<>(List.of(2, 1)));

    assertThat(crypto.verify(new Signed<>(SIGNER, equal, signed.tag()))).isTrue();
    assertThat(crypto.verify(new Signed<>(LIAR, equal, signed.tag()))).isFalse();
    assertThat(crypto.verify(new Signed<>(SIGNER, new Note("a", Set.of(3)), signed.tag())))
        .isFalse();
    assertThat(new SeededCrypto(2, IdSet.of()).verify(signed)).isFalse();
    assertThatThrownBy(() -> crypto.sign(SIGNER, new int[0])).hasMessageContaining("plain values");
  }

  @Test
  void aLiarLearnsACoinOnlyOnceACorrectNodeHas() {
    SeededCrypto crypto = new SeededCrypto(1, IdSet.of(LIAR));
    int foreseen = 0;
    for (int round = 0; round < 1000; round++) {
      boolean guess = crypto.coin(LIAR, "" + round).nextBoolean();
      boolean coin = crypto.coin(SIGNER, "" + round).nextBoolean();
      foreseen += guess == coin ? 1 : 0;
      assertThat(crypto.coin(NodeId.of(1), "" + round).nextBoolean()).isEqualTo(coin);
      assertThat(crypto.coin(LIAR, "" + round).nextBoolean()).isEqualTo(coin);
    }
    assertThat(foreseen).isBetween(440, 560);
  }

  /** Node 0 signs for the liar if it asks, and node 1 decides if it is shown that signature. */
  private static Process<Letter> notary(Context<Letter> node) {
    return (from, letter) -> {
      if (node.id().equals(SIGNER) && letter.enclosed().isEmpty()) {
        from.send(new Letter(Optional.of(node.sign("permit"))));
      } else if (node.id().equals(NodeId.of(1))
          && letter
              .enclosed()
              .filter(one -> one.signer().equals(SIGNER) && node.verify(one))
              .isPresent()) {
        node.output(new Decision("shown"));
      }
    };
  }

  @Test
  void shrinkingNeverLeavesALiarWithASignatureThatItWasNotSent() {
    Function<Context<Letter>, Process<Letter>> withAsker =
        node ->
            !node.id().equals(LIAR)
                ? notary(node)
                : new Process<>() {
                  @Override
                  public void start() {
                    node.sendToAll(new Letter(Optional.empty()));
                  }

                  @Override
                  public void receive(Channel<Letter> from, Letter permit) {
                    node.sendToAll(permit);
                  }
                };
    Property unseen =
        Property.always(
            "unseen",
            run ->
                Optional.of("shown")
                    .filter(
                        any -> !run.faulty().isEmpty() && !run.outputs(NodeId.of(1)).isEmpty()));
    Simulator simulator = new Sketch<>(Letter.class, withAsker, unseen).simulator();
    Scenario scenario = Sketch.scenario("complete:n=3").faulty(IdSet.of(LIAR)).build();

    Trace shrunk = Trace.record(simulator.assembler().assemble(scenario)).shrink(simulator);
    CheckResult checked = Check.of(simulator, scenario).run();

    assertThat(shrunk.lies()).as("it must ask before it can show").isEqualTo(2);
    assertThat(checked.ending()).isEqualTo(CheckResult.Ending.EXHAUSTED);
    assertThat(checked.notTried()).contains("lies that pass on a correct node's signature");
  }
}
