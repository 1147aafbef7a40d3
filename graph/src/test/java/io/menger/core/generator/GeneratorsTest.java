package io.menger.core.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.menger.api.BadInputException;
import io.menger.core.connectivity.CompactGraph;
import io.menger.core.connectivity.Connectivity;
import io.menger.core.generator.GeneratedGraph.Point;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GeneratorsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      regular:n=100,d=5,seed=1 | 100 | 250  | 5
      regular:n=100,d=21       | 100 | 1050 | 21
      regular:n=8,d=7          | 8   | 28   | 7
      regular:n=5000,d=2       | 5000 | 5000 | 2
      regular:n=2,d=1          | 2   | 1    | 1
      harary:n=20,d=5          | 20  | 50   | 5
      harary:n=9,d=1           | 9   | 8    | 1
      hypercube:d=5            | 32  | 80   | 5
      prism:m=3                | 6   | 9    | 3
      torus:w=8,h=3            | 24  | 48   | 4
      complete:n=4             | 4   | 6    | 3
      complete:n=1             | 1   | 0    | 0
      chain:cliques=10,d=5     | 50  | 145  | 5
      wheel:n=20,d=5           | 20  | 71   | 5
      """)
  void eachFamilyHasItsStatedSizeAndConnectivity(
      String spec, int nodes, int edges, int connectivity) {
    CompactGraph graph = Generators.graph(spec);
    assertThat(
            List.of(
                graph.vertexCount(), graph.edgeCount(), Connectivity.exact(graph).connectivity()))
        .containsExactly(nodes, edges, connectivity);
  }

  @Test
  void everySmallSizeAndDegreeGivesExactlyThatConnectivity() {
    for (int n = 3; n <= 24; n++) {
      for (int d = 2; d < n; d++) {
        String size = ":n=" + n + ",d=" + d;
        List<String> fewestEdges =
            n * d % 2 == 0 ? List.of("harary", "regular") : List.of("harary");
        for (String family : fewestEdges) {
          CompactGraph graph = Generators.graph(family + size);
          assertThat(graph.edgeCount()).as(family + size).isEqualTo((n * d + 1) / 2);
          assertThat(Connectivity.exact(graph).connectivity()).as(family + size).isEqualTo(d);
        }
        if (d >= 3) {
          assertThat(Connectivity.exact(Generators.graph("wheel" + size)).connectivity())
              .isEqualTo(d);
        }
      }
    }
  }

  @Test
  void thePrismIsNumberedRingByRing() {
    assertThat(Generators.topology("prism:m=3").edges())
        .hasToString("[0-1, 0-2, 0-3, 1-2, 1-4, 2-5, 3-4, 3-5, 4-5]");
  }

  @Test
  void aSeedAlwaysGivesTheSameGraphAndAnotherSeedAnother() {
    assertThat(Generators.topology("regular:n=8,d=3,seed=1").edges())
        .hasToString("[0-3, 0-4, 0-6, 1-4, 1-5, 1-6, 2-3, 2-4, 2-7, 3-5, 5-7, 6-7]");
    assertThat(Generators.topology("geometric:n=8,r=0.4,seed=1").edges())
        .hasToString("[0-2, 0-3, 0-4, 1-6, 1-7, 2-4, 3-4, 3-5, 6-7]");
    assertThat(Generators.graph("regular:n=50,d=3"))
        .isEqualTo(Generators.graph("regular: d=3, n=50, seed=1"))
        .isNotEqualTo(Generators.graph("regular:n=50,d=3,seed=2"));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.01, 0.1, 0.25, 0.7, 2})
  void geometricNodesAreJoinedExactlyWhenWithinTheRadius(double radius) {
    GeneratedGraph made = Generators.generate("geometric:n=150,r=" + radius);
    List<Point> at = made.positions();
    CompactGraph.Builder expected = CompactGraph.builder(150);
    for (int a = 0; a < at.size(); a++) {
      for (int b = 0; b < a; b++) {
        if (Math.hypot(at.get(a).x() - at.get(b).x(), at.get(a).y() - at.get(b).y()) <= radius) {
          expected.addEdge(a, b);
        }
      }
    }
    assertThat(at).hasSize(150);
    assertThat(made.graph()).isEqualTo(expected.build());
  }

  @Test
  void everyListedExampleIsASpecAndFileNamesAreNot() {
    assertThat(Generators.list())
        .hasSize(9)
        .allMatch(
            info ->
                Generators.isSpec(info.example())
                    && Generators.graph(info.example()).edgeCount() > 0);
    assertThat(List.of("regulr:n=10,d=3", "prism", "torus:8x8")).allMatch(Generators::isSpec);
    assertThat(List.of("-", "prism.gml", "C:\\nets\\a=1.gml", "runs/n:k=1.gml", ""))
        .noneMatch(Generators::isSpec);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      regulr:n=10,d=3            | Did you mean 'regular'?
      regular:n=10,d=3,sed=1     | Did you mean 'seed'?
      regular:n=10               | d is missing; give it as in regular:n=100,d=5,seed=1
      regular:n=9,d=3            | cannot both be odd
      regular:n=6,d=6            | d must be a whole number from 2 to 5, not '6'
      regular:n=ten,d=3          | not 'ten'
      prism:m=3,m=4              | m is given twice
      torus:8x8                  | '8x8' is not key=value
      torus:w=4000000,h=4000000  | the limit is 4,000,000 nodes
      complete:n=4000000         | the limit is 20,000,000 edges
      geometric:n=1000000,r=0.5  | the limit is 20,000,000 edges
      geometric:n=10,r=NaN       | r must be a number above 0
      """)
  void aFaultySpecIsRefusedWithItsCause(String spec, String cause) {
    assertThatThrownBy(() -> Generators.generate(spec))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }
}
