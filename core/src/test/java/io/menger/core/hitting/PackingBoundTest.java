package io.menger.core.hitting;

import static org.assertj.core.api.Assertions.assertThat;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.SeededRandom;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PackingBoundTest {
  private static final int IDS = 12;

  @Test
  void familiesLargeEnoughToBeBoundedStillGiveTheLargestPacking() {
    List<NodeId> ids = IntStream.range(0, IDS).mapToObj(NodeId::of).toList();
    for (int seed = 0; seed < 300; seed++) {
      SeededRandom random = new SeededRandom(seed);
      List<IdSet> family =
          Stream.generate(() -> IdSet.copyOf(random.shuffled(ids).subList(0, random.nextInt(1, 5))))
              .limit(random.nextInt(12, 40))
              .toList();
      int most = largestPacking(family);
      assertThat(Packings.find(family, most)).as("seed %d", seed).isPresent();
      assertThat(Packings.find(family, most + 1)).as("seed %d", seed).isEmpty();
    }
  }

  /** Works out the largest packing within every subset of the ids. */
  private static int largestPacking(List<IdSet> family) {
    int[] masks =
        family.stream()
            .mapToInt(set -> set.stream().mapToInt(id -> 1 << Integer.parseInt(id.name())).sum())
            .toArray();
    int[] most = new int[1 << IDS];
    for (int within = 1; within < most.length; within++) {
      for (int mask : masks) {
        if ((mask & within) == mask) {
          most[within] = Math.max(most[within], 1 + most[within & ~mask]);
        }
      }
    }
    return most[most.length - 1];
  }
}
