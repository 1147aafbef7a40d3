package io.menger.core.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.api.IdSet;
import io.menger.api.Process;
import io.menger.api.property.Property;
import io.menger.core.generator.Generators;
import io.menger.core.plugin.Plugins;
import io.menger.core.scenario.Scenario;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class LimitAdviceTest {
  /** Does nothing, and reports the gauges that a test gives for each node's name. */
  private static final class Stuck extends Counting {
    private final Function<String, Map<String, Long>> gauges;

    Stuck(Function<String, Map<String, Long>> gauges) {
      this.gauges = gauges;
    }

    @Override
    public Process<Long> newProcess(Context<Long> context) {
      return new Process<>() {
        @Override
        public void receive(Channel<Long> from, Long number) {}

        @Override
        public Map<String, Long> gauges() {
          return gauges.apply(context.id().name());
        }
      };
    }

    @Override
    public List<Property> properties() {
      return List.of(
          Property.always("safety", run -> Optional.of("it went wrong")),
          Property.eventually("met", run -> Optional.empty()),
          Property.eventually("unmet", run -> Optional.of("it never came")));
    }
  }

  /** Node 0 is faulty. */
  private static List<String> details(Function<String, Map<String, Long>> gauges) {
    Scenario scenario =
        Scenario.on(Generators.topology("complete:n=4"))
            .protocol("counting")
            .faulty(IdSet.named("0"))
            .build();
    Outcome outcome = Simulator.create(Plugins.load().with(new Stuck(gauges))).run(scenario);
    return outcome.verdict().findings().stream().map(Verdict.Finding::detail).toList();
  }

  @Test
  void aViolatedEventualPropertyNamesEachLimitInTheWayAtACorrectNode() {
    Map<String, Map<String, Long>> gauges =
        Map.of(
            "0", Map.of("waiting-at-neighbor-kib", 1L),
            "1", Map.of("dropped-by-max-copies-total", 5L),
            "2", Map.of("waiting-at-slot-kib", 1L),
            "3", Map.of("waiting-at-slot-kib", 1L, "waiting-at-max-relays", 2L));
    assertThat(details(gauges::get))
        .containsExactly(
            "it went wrong",
            "",
            "it never came. The limit max-relays dropped copies at node 3: raise it."
                + " The limit slot-kib dropped copies at node 2: raise it.");
  }

  @Test
  void withNoneInTheWayItNamesThoseThatWereEverReached() {
    assertThat(details(node -> Map.of("dropped-by-slot-kib-total", 5L, "waiting-at-slot-kib", 0L)))
        .endsWith("it never came. The limit slot-kib dropped copies at node 1: raise it.");
  }

  @Test
  void withNoLimitReachedOrWithBrokenGaugesTheDetailIsUnchanged() {
    assertThat(details(node -> Map.of("dropped-by-slot-kib-total", 0L))).endsWith("it never came");
    assertThat(
            details(
                node -> {
                  throw new IllegalStateException("broken");
                }))
        .endsWith("it never came");
  }
}
