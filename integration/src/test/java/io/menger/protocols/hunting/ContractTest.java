package io.menger.protocols.hunting;

import static io.menger.protocols.hunting.Variant.BUILT_IN;
import static org.assertj.core.api.Assertions.assertThat;

import io.menger.api.Channel;
import io.menger.api.IdSet;
import io.menger.api.SeededRandom;
import io.menger.api.attack.Claim;
import io.menger.core.checking.Contract;
import io.menger.core.checking.Counterexample;
import io.menger.core.checking.Hunt;
import io.menger.core.simulation.Simulator;
import io.menger.protocols.explorer.ExplorerProtocol;
import io.menger.protocols.wire.Message;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ContractTest {
  private static String breach(Supplier<Variant.Mistake> mistake) {
    Simulator simulator = new Variant(new ExplorerProtocol(), mistake).simulator();
    Counterexample found =
        Hunt.of(simulator, Variant.on("prism:m=3").build())
            .contract(true)
            .runs(3)
            .run()
            .counterexample()
            .orElseThrow();
    assertThat(found.finding().property()).isEqualTo(Contract.PROPERTY);
    return found.finding().detail();
  }

  @Test
  void aProcessThatReadsAnOutsideCounterBreaksTheContract() {
    AtomicInteger clock = new AtomicInteger();
    SeededRandom outside = new SeededRandom(1);

    assertThat(
            breach(
                () ->
                    Mistakes.hearing(
                        (node, message) -> outside.nextInt(clock.incrementAndGet()) % 9 != 0)))
        .contains("not deterministic");
  }

  @Test
  void processesThatShareStateBreakTheContractEvenIfTheRunRepeats() {
    Set<Message> shared = new HashSet<>();

    assertThat(
            breach(
                () -> {
                  shared.clear();
                  return Mistakes.hearing((node, message) -> shared.add(message));
                }))
        .contains("run alone");
  }

  private static final class Counter implements Claim.Value {
    int hops;

    @Override
    public int encodedSize() {
      return 1;
    }

    @Override
    public String toString() {
      return hops + " hops";
    }
  }

  @Test
  void aMessageThatChangesAfterItIsSentBreaksTheContract() {
    assertThat(
            breach(
                () ->
                    new Variant.Mistake() {
                      private final Counter counter = new Counter();

                      @Override
                      public void send(Channel<Message> link, Message message) {
                        link.send(new Message.Copy(link.peer(), 1, counter, IdSet.of()));
                        counter.hops++;
                      }
                    }))
        .contains("changed after it was sent", "0 hops");
  }

  @ParameterizedTest
  @ValueSource(strings = {"explorer", "detector", "composed", "broadcast", "bracha"})
  void theBuiltInProtocolsKeepTheContractAsLinksChange(String protocol) {
    assertThat(
            Contract.check(
                BUILT_IN,
                Variant.on("prism:m=3")
                    .protocol(protocol)
                    .adversary("forge")
                    .churn(3)
                    .ports(true)
                    .build()))
        .isEmpty();
  }
}
