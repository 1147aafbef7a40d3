package io.menger.protocols.hunting;

import static io.menger.protocols.hunting.Variant.BUILT_IN;
import static org.assertj.core.api.Assertions.assertThat;

import io.menger.api.IdSet;
import io.menger.api.Process;
import io.menger.core.checking.Check;
import io.menger.core.checking.CheckResult;
import io.menger.core.checking.Counterexample;
import io.menger.core.internal.search.Search;
import io.menger.core.scenario.Scenario;
import io.menger.core.scenario.Setup;
import io.menger.core.simulation.Simulator;
import io.menger.core.trace.Trace;
import io.menger.protocols.explorer.ExplorerProtocol;
import io.menger.protocols.wire.Message;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckTest {
  private static Scenario.Builder slot(String generator, String protocol) {
    return Variant.on(generator).protocol(protocol).sources(IdSet.named("0"));
  }

  private static void assertExhausted(String generator, int nodes) {
    CheckResult result = Check.of(BUILT_IN, slot(generator, "explorer").build()).lies(2).run();

    assertThat(result.ending()).isEqualTo(CheckResult.Ending.EXHAUSTED);
    assertThat(result.placements())
        .hasSize(nodes + 1)
        .allMatch(searched -> searched.endStates() > 0);
  }

  @Test
  void oneSlotOfExplorerIsExhaustedOnTheCompleteGraph() {
    assertExhausted("complete:n=4", 4);
  }

  @Test
  @Tag("soak")
  void oneSlotOfExplorerIsExhaustedOnThePrism() {
    assertExhausted("prism:m=3", 6);
  }

  @Test
  void thePapersStallIsFoundAndReplays() {
    CheckResult result = Check.of(BUILT_IN, slot("prism:m=3", "explorer-paper").build()).run();

    Trace trace = result.counterexample().flatMap(Counterexample::trace).orElseThrow();
    assertThat(trace.lies()).as("a silent node and a bad schedule suffice").isZero();
    assertThat(trace.story()).noneMatch(line -> line.matches(".*: [1-5] has neighbours.*"));
    assertThat(trace.replay(BUILT_IN).verdict().violation().orElseThrow().property())
        .isEqualTo("termination");
  }

  @Test
  void aForgedValueThatIsConfirmedViolatesSafety() {
    Simulator simulator =
        new Variant(new ExplorerProtocol(), Mistakes::thresholdOneTooLow).simulator();

    CheckResult result = Check.of(simulator, slot("complete:n=4", Variant.NAME).build()).run();

    assertThat(result.counterexample().orElseThrow().finding().property()).isEqualTo("safety");
  }

  @Test
  void aSmallBudgetOrAProcessThatNeverRestsIsUndecided() {
    Simulator restless =
        new Variant(
                new ExplorerProtocol(),
                () ->
                    new Variant.Mistake() {
                      @Override
                      public boolean flush(Process<Message> real) {
                        real.flush();
                        return true;
                      }
                    })
            .simulator();

    assertThat(
            Check.of(BUILT_IN, slot("prism:m=3", "explorer").build())
                .maxStates(1000)
                .run()
                .ending())
        .isEqualTo(CheckResult.Ending.OUT_OF_BUDGET);
    assertThat(
            Check.of(restless, slot("complete:n=4", Variant.NAME).build()).lies(0).run().ending())
        .isEqualTo(CheckResult.Ending.NEVER_QUIET);
  }

  @ParameterizedTest
  @CsvSource({
    "explorer, complete:n=4, 0, 1",
    "explorer, complete:n=4, 3, 2",
    "explorer, prism:m=3, 3, 0",
    "explorer-paper, complete:n=4, 3, 1",
    "detector, complete:n=3, 2, 2",
    "broadcast, complete:n=4, 3, 0",
    "routes, complete:n=4, 3, 1"
  })
  void theReducedAndUnreducedSearchesReachTheSameEndStates(
      String protocol, String generator, String faulty, int lies) {
    assertSameEndStates(protocol, generator, faulty, lies);
  }

  @Tag("soak")
  @ParameterizedTest
  @CsvSource({
    "explorer, complete:n=4, 0, 2",
    "explorer-paper, complete:n=4, 0, 2",
    "broadcast, complete:n=4, 3, 1"
  })
  void soDoTheyOnLargerInstances(String protocol, String generator, String faulty, int lies) {
    assertSameEndStates(protocol, generator, faulty, lies);
  }

  private static void assertSameEndStates(
      String protocol, String generator, String faulty, int lies) {
    Setup<?> setup =
        BUILT_IN
            .assembler()
            .assemble(slot(generator, protocol).faulty(IdSet.named(faulty)).build());

    Search.Result<?> reduced =
        Search.run(setup, new Search.Bounds(lies, 30_000_000, true), () -> false);
    Search.Result<?> whole =
        Search.run(setup, new Search.Bounds(lies, 30_000_000, false), () -> false);

    System.out.printf(
        "%s on %s, faulty %s, %d lies: %d states against %d, %d end states%n",
        protocol, generator, faulty, lies, reduced.states(), whole.states(), whole.ends().size());
    assertThat(whole.outOfBudget()).isFalse();
    assertThat(whole.violation()).isEmpty();
    assertThat(reduced.ends()).isNotEmpty().isEqualTo(whole.ends());
    assertThat(reduced.states()).isLessThan(whole.states());
  }
}
