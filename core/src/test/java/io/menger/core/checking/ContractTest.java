package io.menger.core.checking;

import static org.assertj.core.api.Assertions.assertThat;

import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.api.Process;
import io.menger.api.property.Property;
import io.menger.core.Sketch;
import io.menger.core.simulation.Simulator;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class ContractTest {
  private static final Property NOTHING = Property.eventually("nothing", run -> Optional.empty());

  private record Hops(List<Integer> counts) {}

  private static String breach(Sketch<?> protocol) {
    Counterexample found =
        Hunt.of(protocol.simulator(), Sketch.scenario("complete:n=4").build())
            .contract(true)
            .runs(3)
            .run()
            .counterexample()
            .orElseThrow();
    assertThat(found.finding().property()).isEqualTo(Contract.PROPERTY);
    return found.finding().detail();
  }

  /** Each node greets its neighbours, and answers each greeting with the next of these numbers. */
  private static Sketch<Integer> answering(Supplier<IntSupplier> numbers) {
    Function<Context<Integer>, Process<Integer>> processes =
        node ->
            new Process<>() {
              private final IntSupplier next = numbers.get();

              @Override
              public void start() {
                node.sendToAll(0);
              }

              @Override
              public void receive(Channel<Integer> from, Integer message) {
                if (message == 0) {
                  from.send(next.getAsInt());
                }
              }
            };
    return new Sketch<>(Integer.class, processes, NOTHING);
  }

  @Test
  void aProcessWithACounterOfItsOwnKeepsTheContract() {
    Simulator simulator = answering(() -> new AtomicInteger()::incrementAndGet).simulator();
    assertThat(Contract.check(simulator, Sketch.scenario("complete:n=4").build())).isEmpty();
  }

  @Test
  void aProcessThatReadsAnOutsideCounterBreaksTheContract() {
    AtomicInteger clock = new AtomicInteger();
    assertThat(breach(answering(() -> clock::incrementAndGet))).contains("not deterministic");
  }

  @Test
  void processesThatShareStateBreakTheContractEvenIfTheRunRepeats() {
    AtomicInteger shared = new AtomicInteger();
    Supplier<IntSupplier> resetAtEachStart =
        () -> {
          shared.set(0);
          return shared::incrementAndGet;
        };
    assertThat(breach(answering(resetAtEachStart))).contains("run alone");
  }

  @Test
  void aMessageThatChangesAfterItIsSentBreaksTheContract() {
    Function<Context<Hops>, Process<Hops>> careless =
        node ->
            new Process<>() {
              @Override
              public void start() {
                Hops hops = new Hops(new ArrayList<>(List.of(1)));
                node.sendToAll(hops);
                hops.counts().add(2);
              }

              @Override
              public void receive(Channel<Hops> from, Hops message) {}
            };
    assertThat(breach(new Sketch<>(Hops.class, careless, NOTHING)))
        .contains("changed after it was sent", "counts=[1]");
  }
}
