package io.menger.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.menger.api.codec.Encoder;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class IdSetTest {
  @Provide
  Arbitrary<NodeId> id() {
    return Arbitraries.strings()
        .withChars("01a\u007f\u00e9\u20ac")
        .ofMinLength(1)
        .ofMaxLength(9)
        .map(NodeId::of);
  }

  @Provide
  Arbitrary<List<NodeId>> ids() {
    return Arbitraries.integers().between(0, 14).map(NodeId::of).list().ofMaxSize(8);
  }

  @Property(seed = "1")
  void idsSortByEncodedLengthAndThenByText(@ForAll("id") NodeId a, @ForAll("id") NodeId b) {
    Comparator<String> expected =
        Comparator.<String>comparingInt(name -> name.getBytes(StandardCharsets.UTF_8).length)
            .thenComparing(name -> name);
    assertThat(Integer.signum(a.compareTo(b)))
        .isEqualTo(Integer.signum(expected.compare(a.name(), b.name())));
    assertThat(a.equals(b)).isEqualTo(a.name().equals(b.name()));
    assertThat(a.encodedSize()).isEqualTo(new Encoder().writeId(a).size());
  }

  @Property(seed = "1")
  void setOperationsAgreeWithTheJdk(
      @ForAll("ids") List<NodeId> some, @ForAll("ids") List<NodeId> others) {
    IdSet a = IdSet.copyOf(some);
    IdSet b = IdSet.copyOf(others);
    Set<NodeId> union = new TreeSet<>(some);
    union.addAll(others);
    assertThat(a)
        .containsExactlyElementsOf(new TreeSet<>(some))
        .isEqualTo(new HashSet<>(some))
        .hasSameHashCodeAs(new HashSet<>(some));
    assertThat(a.union(b)).containsExactlyElementsOf(union);
    assertThat(a.minus(b))
        .containsExactlyElementsOf(a.stream().filter(id -> !others.contains(id)).toList());
    assertThat(a.meets(b)).isEqualTo(!Collections.disjoint(some, others));
    assertThat(a.isSubsetOf(b)).isEqualTo(others.containsAll(some));
    assertThat(a.encodedSize()).isEqualTo(new Encoder().writeIds(a).size());
    for (NodeId id : others) {
      assertThat(a.with(id)).isEqualTo(a.union(IdSet.of(id)));
      assertThat(a.without(id)).isEqualTo(a.minus(IdSet.of(id)));
    }
  }

  @Test
  void namesThatCannotCrossAWireAreRefused() {
    assertThatThrownBy(() -> NodeId.of("")).hasMessageContaining("1 to 1024 bytes");
    assertThatThrownBy(() -> NodeId.of("\u20ac".repeat(342))).hasMessageContaining("has 1026");
    assertThatThrownBy(() -> NodeId.of("a\ud800")).hasMessageContaining("surrogate");
  }
}
