package io.menger.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.menger.api.Edge;
import io.menger.api.NodeId;
import io.menger.api.SeededRandom;
import io.menger.api.Topology;
import io.menger.formats.internal.Names;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WritingTest {
  private static final List<String> PARTS =
      List.of(
          "a", "source", "target", "Total", "node", "graph", "n0", "0", "1", "2", "3", "4", "007",
          "-1", "1.0", " ", "\"", "'", "\\", "\n", "\r", "\t", "\0", "\33", ",", ";", "|", "#", "%",
          "//", ":", "=", "@", "+", "---", "&amp;", "<", ">", "[", "]", "{", "}", "(", ")", "```",
          "é", "東", "😀", "\u00a0", "\u0085", "\u2028", "\ufeff", "\ufffd", "\uffff");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"gml", "graphml", "dot", "json", "edges", "txt", "csv", "TSV", "gml.gz"})
  void whateverTheNamesHoldTheFileReadsBackTheSame(String extension) {
    SeededRandom random = new SeededRandom(1, extension);
    Path file = folder.resolve("net." + extension);
    for (int round = 0; round < 150; round++) {
      Network network = randomNetwork(random);
      TopologyWriter.to(file).write(network);
      Network back = Reading.READER.read(file);
      assertThat(back.toTopology()).isEqualTo(network.toTopology());
      if (extension.matches("gml.*|graphml|dot|json")) {
        assertThat(back.isGeographic()).isEqualTo(network.isGeographic());
        for (NodeId id : network.ids()) {
          assertThat(back.label(id)).isEqualTo(network.label(id));
          assertThat(back.position(id)).isEqualTo(network.position(id));
        }
      }
    }
  }

  private static Network randomNetwork(SeededRandom random) {
    boolean numbers = random.nextInt(3) == 0;
    Set<NodeId> names = new LinkedHashSet<>();
    for (int size = random.nextInt(2, 7); names.size() < size; ) {
      names.add(numbers ? NodeId.of(random.nextInt(7)) : NodeId.of(text(random)));
    }
    List<NodeId> ids = List.copyOf(names);
    List<Edge> edges = new ArrayList<>(List.of(new Edge(ids.get(0), ids.get(1))));
    Map<NodeId, String> labels = new HashMap<>();
    Map<NodeId, Position> positions = new HashMap<>(Map.of(ids.get(0), new Position(1e-7, -0.5)));
    for (NodeId id : ids) {
      NodeId other = random.pick(ids);
      if (!other.equals(id) && random.nextBoolean()) {
        edges.add(new Edge(id, other));
        labels.put(id, Names.label("L" + text(random)));
        positions.put(id, new Position(random.nextDouble(), -random.nextDouble()));
      }
    }
    return Network.of(Topology.of(ids, edges), labels, positions, random.nextBoolean());
  }

  private static String text(SeededRandom random) {
    return Stream.generate(() -> random.pick(PARTS))
        .limit(random.nextInt(1, 4))
        .collect(Collectors.joining());
  }

  @Test
  void aNameThatASpreadsheetWouldRunIsWrittenAsText() throws IOException {
    Path file = folder.resolve("net.csv");
    TopologyWriter.to(file).write(Reading.of("t", "=1+1 -5").network());
    assertThat(Files.readString(file)).isEqualTo("source,target\n\"-5\",\"'=1+1\"\n");
  }

  @Test
  void aWriteThatFailsHalfWayLeavesTheOldFileAndNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("net.edges"), "old");
    List<NodeId> ids =
        IntStream.range(0, 520).mapToObj(i -> NodeId.of("-".repeat(1020) + i)).toList();
    List<Edge> edges = new ArrayList<>();
    ids.forEach(a -> ids.subList(0, ids.indexOf(a)).forEach(b -> edges.add(new Edge(a, b))));
    Network huge = Network.of(Topology.of(ids, edges));
    assertThatThrownBy(() -> TopologyWriter.to(file).write(huge))
        .hasMessageContaining("limit of 256 MiB");
    assertThat(file).hasContent("old");
    try (Stream<Path> files = Files.list(folder)) {
      assertThat(files).containsExactly(file);
    }
  }

  @Test
  void everyLabelInGmlDiffersForNetworkxAndReadsBackAsItWas(@TempDir Path place)
      throws IOException {
    Network network =
        Reading.of(
                "t",
                "graph { 1 [label=x]; 2 [label=x]; 3 [label=4]; 5 [label=\"x #1\"]; 1 -- 2 -- 3 -- 4 -- 5 }")
            .network();
    Path file = place.resolve("t.gml");
    TopologyWriter.to(file).write(network);
    assertThat(Files.readAllLines(file).stream().filter(line -> line.strip().startsWith("label")))
        .hasSize(5)
        .doesNotHaveDuplicates();
    Network back = Reading.READER.read(file);
    assertThat(back.ids().stream().map(back::describe))
        .containsExactly("1 (x)", "2 (x)", "3 (4)", "4", "5 (x #1)");
  }
}
