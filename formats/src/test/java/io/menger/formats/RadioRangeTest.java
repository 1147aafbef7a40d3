package io.menger.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.menger.api.SeededRandom;
import io.menger.core.connectivity.CompactGraph;
import io.menger.core.connectivity.Connectivity;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RadioRangeTest {
  private static Network read(String text, double range) {
    return new TopologyReader()
        .range(range)
        .read(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), "t");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sensor x y\n1 0 0\n2 3 0\n3 3 3\n4 0 3\n5 1.5 1.5",
        "1 0 0\n2 3 0\n3 3 3\n4 0 3\n5 1.5 1.5",
        "0,0\n3,0\n3,3\n0,3\n1.5,1.5",
        "Y (m);X (m);z;Name\n0;0;1;a\n0;3;1;b\n3;3;1;c\n3;0;1;d\n1,5;1,5;1;e",
        "{nodes: [{id: 1, x: 0, y: 0}, {id: 2, x: 3, y: 0}, {id: 3, x: 3, y: 3}, {id: 4, x: 0, y: 3}, {id: 5, x: 1.5, y: 1.5}], links: []}"
      })
  void positionsNeedARangeAndThenGiveTheirLinks(String text) {
    assertThatThrownBy(() -> Reading.of("t", text)).hasMessageContaining("--range");
    assertThat(read(text, 3)).hasToString("5 nodes and 8 links");
    assertThat(new RadioRange(read(text, 1)).leastFor(3)).hasValue(3);
    assertThat(new RadioRange(read(text, 1)).leastFor(5)).isEmpty();
  }

  @Test
  void whatCannotBePlacedIsRefused() {
    assertThatThrownBy(() -> read("id x y z\n1 0 0 0\n2 0 0 5", 1))
        .hasMessageContaining("line 3: the nodes differ in z");
    assertThatThrownBy(() -> read("graph { a -- b }", 1)).hasMessageContaining("node a has none");
    assertThatThrownBy(() -> read("0 0\n1 1", 0)).hasMessageContaining("above 0");
  }

  @Test
  void linksAndTheLeastRangeAgreeWithAllPairsOnThePlaneAndTheGlobe() {
    for (int seed = 0; seed < 200; seed++) {
      SeededRandom random = new SeededRandom(seed);
      int step = random.pick(List.of(1, 60));
      String rows =
          IntStream.range(0, 6 + random.nextInt(20))
              .mapToObj(
                  i ->
                      i
                          + " "
                          + (random.nextInt(361) / step * step - 180)
                          + " "
                          + (random.nextInt(181) / step * step - 90))
              .collect(Collectors.joining("\n"));
      Network nodes = read((seed % 2 == 0 ? "id x y\n" : "id lon lat\n") + rows, 1);
      int wanted = 1 + random.nextInt(4);
      double least = new RadioRange(nodes).leastFor(wanted).orElseThrow();
      CompactGraph enough = allPairs(nodes, least * (1 + 1e-12));
      assertThat(new RadioRange(nodes).linkedWithin(least).graph().edgeCount())
          .isEqualTo(enough.edgeCount());
      assertThat(Connectivity.isAtLeast(enough, wanted)).isTrue();
      assertThat(Connectivity.isAtLeast(allPairs(nodes, least * (1 - 2e-5)), wanted)).isFalse();
    }
  }

  private static CompactGraph allPairs(Network nodes, double range) {
    List<Position> at = nodes.ids().stream().map(id -> nodes.position(id).orElseThrow()).toList();
    CompactGraph.Builder graph = CompactGraph.builder(at.size());
    for (int one = 0; one < at.size(); one++) {
      for (int other = 0; other < one; other++) {
        if (nodes.distance(at.get(one), at.get(other)) <= range) {
          graph.addEdge(one, other);
        }
      }
    }
    return graph.build();
  }
}
