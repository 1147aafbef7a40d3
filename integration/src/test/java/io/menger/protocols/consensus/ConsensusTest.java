package io.menger.protocols.consensus;

import static org.assertj.core.api.Assertions.assertThat;

import io.menger.api.NodeId;
import io.menger.api.output.Decision;
import io.menger.api.output.Output;
import io.menger.core.checking.Hunt;
import io.menger.core.scenario.Scenario;
import io.menger.protocols.Runs;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ConsensusTest {
  private static Scenario.Builder consensus(String generator) {
    return Runs.on(generator).protocol("consensus");
  }

  @Test
  void holdsOnACompleteGraphAndOverBroadcastAtTheBound() {
    Hunt.of(Runs.SIMULATOR, consensus("complete:n=7").k(2).build()).runs(60).run().assertHolds();
    Hunt.of(Runs.SIMULATOR, consensus("prism:m=3").over("broadcast").build())
        .runs(30)
        .run()
        .assertHolds();
  }

  @Test
  void failsWithAThirdOfTheNodesFaulty() {
    assertThat(
            Hunt.of(Runs.SIMULATOR, consensus("complete:n=3").force(true).build())
                .run()
                .counterexample())
        .isPresent();
  }

  @Test
  void bothBitsAreDecidedFromMixedInputsAndOnlyOneFromEqualOnes() {
    Function<String, Set<Output>> decisions =
        inputs -> {
          Map<NodeId, String> given = new HashMap<>();
          IntStream.range(0, 4).forEach(i -> given.put(NodeId.of(i), inputs.substring(i, i + 1)));
          return IntStream.range(0, 20)
              .mapToObj(seed -> Runs.run(consensus("complete:n=4").nodeInputs(given).seed(seed)))
              .flatMap(run -> run.outputs(NodeId.of(0)).stream())
              .collect(Collectors.toSet());
        };

    assertThat(decisions.apply("0101")).containsOnly(new Decision("0"), new Decision("1"));
    assertThat(decisions.apply("1111")).containsOnly(new Decision("1"));
  }
}
