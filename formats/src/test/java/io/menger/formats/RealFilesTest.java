package io.menger.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.menger.api.BadInputException;
import io.menger.core.connectivity.Connectivity;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Public files as their tools saved them, against figures from igraph and networkx. */
class RealFilesTest {
  @TestFactory
  Stream<DynamicTest> eachFileHasItsExpectedSizeAndConnectivity() throws IOException {
    return Files.readAllLines(realFile("expected.tsv")).stream()
        .skip(1)
        .map(line -> List.of(line.split("\t")))
        .map(
            row -> DynamicTest.dynamicTest(row.get(0), () -> check(row.get(0), row.subList(1, 4))));
  }

  @TestFactory
  Stream<DynamicTest> eachFileThatWasOnceMisreadOrRefusedIsReadOrRefusedAsItMust()
      throws IOException {
    return Files.readAllLines(realFile("more/expected.tsv")).stream()
        .skip(1)
        .map(line -> List.of(line.split("\t", -1)))
        .map(
            row ->
                DynamicTest.dynamicTest(
                    row.get(0), () -> check("more/" + row.get(0), row.subList(1, 4), row.get(4))));
  }

  private static void check(String name, List<String> expected, String must) throws IOException {
    Path file = realFile(name);
    if (must.equals("refuse")
        || (must.contains("refuse")
            && catchThrowable(() -> new TopologyReader().read(file)) != null)) {
      assertThatThrownBy(() -> new TopologyReader().read(file))
          .isInstanceOf(BadInputException.class)
          .hasMessageNotContaining("--format edges");
    } else {
      check(name, expected);
    }
  }

  private static void check(String name, List<String> expected) throws IOException {
    Path file = realFile(name);
    Network network = new TopologyReader().read(file);
    int connectivity = Connectivity.exact(network.graph()).connectivity();
    assertThat(
            Stream.of(network.ids().size(), network.graph().edgeCount(), connectivity)
                .map(String::valueOf))
        .isEqualTo(expected);
    try (InputStream in = Files.newInputStream(file)) {
      assertThat(new TopologyReader().read(in, "no extension").toTopology())
          .isEqualTo(network.toTopology());
    }
  }

  private static Path realFile(String name) {
    Path folder = Path.of("../../shared/topologies");
    Assumptions.assumeTrue(Files.isDirectory(folder), "../shared/topologies is absent");
    return folder.resolve(name);
  }
}
