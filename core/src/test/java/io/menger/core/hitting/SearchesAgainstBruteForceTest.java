package io.menger.core.hitting;

import static org.assertj.core.api.Assertions.assertThat;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.SeededRandom;
import io.menger.core.generator.Generators;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SearchesAgainstBruteForceTest {
  private static IdSet draw(SeededRandom random, int universe, int size) {
    return IdSet.copyOf(
        IntStream.range(0, size).mapToObj(i -> NodeId.of(random.nextInt(universe))).toList());
  }

  private static boolean canHit(List<IdSet> family, int limit, IdSet avoid) {
    return family.isEmpty()
        || (limit > 0
            && family.get(0).minus(avoid).stream()
                .anyMatch(
                    id ->
                        canHit(
                            family.stream().filter(set -> !set.contains(id)).toList(),
                            limit - 1,
                            avoid)));
  }

  @ParameterizedTest
  @CsvSource({"8, 3, 5, 4000", "150, 24, 3, 150"})
  void hittingSetsAgreeAndTheirWitnessesAreTrue(
      int universe, int maxSize, int maxLimit, int families) {
    SeededRandom random = new SeededRandom(universe);
    HittingSetSearch search = new HittingSetSearch();
    Set<Boolean> answers = new HashSet<>();
    for (int i = 0; i < families; i++) {
      List<IdSet> family =
          Stream.generate(() -> draw(random, universe, 1 + random.nextInt(maxSize)))
              .limit(random.nextInt(12))
              .toList();
      search.clear();
      family.forEach(search::add);
      for (int limit = 0; limit <= maxLimit; limit++) {
        IdSet avoid = draw(random, universe, random.nextInt(3));
        boolean found =
            search.find(limit, avoid, HittingSetSearch.EXACT) == HittingSetSearch.Answer.FOUND;
        assertThat(found)
            .as("%s with %s ids", family, limit)
            .isEqualTo(canHit(family, limit, avoid));
        answers.add(found);
        if (found) {
          IdSet witness = search.witness();
          assertThat(
                  witness.size() <= limit
                      && !witness.meets(avoid)
                      && family.stream().allMatch(witness::meets))
              .isTrue();
        }
      }
    }
    assertThat(answers).hasSize(2);
  }

  @Test
  void aSearchOutOfBudgetSaysSoRatherThanGuess() {
    HittingSetSearch search = new HittingSetSearch();
    Generators.topology("complete:n=12")
        .edges()
        .forEach(edge -> search.add(IdSet.of(edge.low(), edge.high())));
    assertThat(search.find(10, IdSet.of(), 70)).isEqualTo(HittingSetSearch.Answer.UNKNOWN);
    assertThat(search.find(10, IdSet.of(), HittingSetSearch.EXACT))
        .isEqualTo(HittingSetSearch.Answer.NONE);
    assertThat(search.find(11, IdSet.of(), HittingSetSearch.EXACT))
        .isEqualTo(HittingSetSearch.Answer.FOUND);
  }

  private static boolean isDisjoint(List<IdSet> sets) {
    return sets.stream().mapToInt(IdSet::size).sum()
        == sets.stream().reduce(IdSet.of(), IdSet::union).size();
  }

  @Test
  void packingsAgreeWithTryingEverySubfamily() {
    SeededRandom random = new SeededRandom(1);
    for (int i = 0; i < 500; i++) {
      List<IdSet> family =
          Stream.generate(() -> draw(random, 9, 1 + random.nextInt(3))).limit(7).toList();
      int most =
          IntStream.range(0, 1 << 7)
              .filter(
                  mask ->
                      isDisjoint(
                          IntStream.range(0, 7)
                              .filter(bit -> (mask >> bit & 1) == 1)
                              .mapToObj(family::get)
                              .toList()))
              .map(Integer::bitCount)
              .max()
              .orElseThrow();
      assertThat(Packings.find(family, most).orElseThrow())
          .hasSize(most)
          .isSubsetOf(family)
          .matches(sets -> isDisjoint(List.copyOf(sets)));
      assertThat(Packings.find(family, most + 1)).isEmpty();
    }
  }
}
