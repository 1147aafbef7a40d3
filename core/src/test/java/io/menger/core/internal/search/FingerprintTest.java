package io.menger.core.internal.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.menger.api.BadInputException;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.collections4.MultiValuedMap;
import org.apache.commons.collections4.multimap.ArrayListValuedHashMap;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class FingerprintTest {
  static final class Cell {
    int value;
    transient int scratch;
    @Nullable Object next;
  }

  private static Cell cell(int value, @Nullable Object next) {
    Cell cell = new Cell();
    cell.value = value;
    cell.next = next;
    return cell;
  }

  @Test
  void aFieldAtAnyDepthCountsUnlessItIsTransient() {
    Cell used = cell(2, null);
    used.scratch = 9;

    assertThat(Fingerprint.of(cell(1, used)))
        .isEqualTo(Fingerprint.of(cell(1, cell(2, null))))
        .isNotEqualTo(Fingerprint.of(cell(1, cell(3, null))));
  }

  @Test
  void cyclesEndAndSharingCounts() {
    Cell loop = cell(1, null);
    loop.next = loop;
    Cell shared = cell(1, null);

    assertThat(Fingerprint.of(loop)).isNotEqualTo(Fingerprint.of(cell(1, loop)));
    assertThat(Fingerprint.of(shared, shared)).isNotEqualTo(Fingerprint.of(shared, cell(1, null)));
  }

  @Test
  void orderCountsUnlessTheCollectionIsHashed() {
    List<String> colliding = List.of("Aa", "BB");
    List<String> reversed = List.of("BB", "Aa");

    assertThat(Fingerprint.of(new HashSet<>(colliding)))
        .isEqualTo(Fingerprint.of(new HashSet<>(reversed)));
    assertThat(Fingerprint.of(new LinkedHashSet<>(colliding)))
        .isNotEqualTo(Fingerprint.of(new LinkedHashSet<>(reversed)));
  }

  @Test
  void aLibraryCollectionCountsThoughItsFieldsAreTransient() {
    MultiValuedMap<String, Integer> map = new ArrayListValuedHashMap<>();
    Fingerprint empty = Fingerprint.of(map);
    map.put("a", 1);

    assertThat(Fingerprint.of(map)).isNotEqualTo(empty);
  }

  @Test
  void whatALambdaCapturesCounts() {
    Function<Integer, Supplier<Integer>> capturing = value -> () -> value;

    assertThat(Fingerprint.of(capturing.apply(1)))
        .isEqualTo(Fingerprint.of(capturing.apply(1)))
        .isNotEqualTo(Fingerprint.of(capturing.apply(2)));
  }

  @Test
  void anUnreadableObjectIsRefusedByItsField() {
    assertThatThrownBy(() -> Fingerprint.of(cell(1, new StringJoiner(","))))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("java.util.StringJoiner", "Cell.next");
  }
}
