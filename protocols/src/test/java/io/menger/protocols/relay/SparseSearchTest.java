package io.menger.protocols.relay;

import static org.assertj.core.api.Assertions.assertThat;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.SeededRandom;
import io.menger.core.hitting.HittingSetSearch;
import io.menger.core.hitting.HittingSetSearch.Answer;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SparseSearchTest {
  private static IdSet draw(SeededRandom random, int size, int ids) {
    return IdSet.copyOf(Stream.generate(() -> NodeId.of(random.nextInt(ids))).limit(size).toList());
  }

  @Test
  void itAgreesWithTheDenseSearchAndItsWitnessMeetsEverySet() {
    SeededRandom random = new SeededRandom(1);
    int found = 0;
    for (int round = 0; round < 3000; round++) {
      int ids = 4 + random.nextInt(20);
      int size = 1 + random.nextInt(ids);
      int sets = round % 10 == 0 ? 150 : random.nextInt(20);
      List<IdSet> family = Stream.generate(() -> draw(random, size, ids)).limit(sets).toList();
      IdSet avoid = draw(random, random.nextInt(3), ids);
      int limit = random.nextInt(5);
      HittingSetSearch dense = new HittingSetSearch();
      family.forEach(dense::add);
      SparseSearch sparse = new SparseSearch(family, avoid);

      Answer answer = sparse.find(limit, HittingSetSearch.EXACT);

      assertThat(answer).isEqualTo(dense.find(limit, avoid, HittingSetSearch.EXACT));
      if (answer == Answer.FOUND) {
        found++;
        assertThat(sparse.witness().size()).isLessThanOrEqualTo(limit);
        assertThat(sparse.witness().meets(avoid)).isFalse();
        assertThat(family).allMatch(sparse.witness()::meets);
      }
    }
    assertThat(found).isBetween(500, 2500);
  }

  @Test
  void aHardFamilyUsesUpTheBudgetAndNoMore() {
    SeededRandom random = new SeededRandom(1);
    BlockerSearch search = new BlockerSearch();
    IntStream.range(0, 60).forEach(i -> search.add(draw(random, 255, 4000)));
    assertThat(search.find(5, IdSet.of(), BlockerSearch.QUICK)).isEqualTo(Answer.UNKNOWN);
    assertThat(search.work()).isLessThan(2 * BlockerSearch.QUICK);
  }
}
