package io.menger.formats;

import static org.assertj.core.api.Assertions.assertThat;

import io.menger.api.BadInputException;
import io.menger.api.SeededRandom;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Damaged files of every format, read as every format, give a graph or a clear error. */
class FuzzTest {
  private static final TopologyReader READER = new TopologyReader();

  private static final List<String> SCRAPS =
      List.of(
          "\"",
          "'",
          "[",
          "]",
          "{",
          "}",
          "<",
          ">",
          "(",
          ")",
          "\\",
          "\n",
          "\r",
          "\n\n",
          " ",
          "\t",
          ",",
          ";",
          "|",
          ":",
          "#",
          "%",
          "/*",
          "--",
          "->",
          "=",
          "0",
          "-1",
          "1e999",
          "99999999999",
          "&#99999999;",
          "&#xD800;",
          "\\ud800",
          "\0",
          "~",
          "null",
          "é",
          "subgraph",
          "node",
          "source",
          "target",
          " mengerId \"%z\" ",
          "sep=,\n",
          "```",
          "*Edges\n",
          "<![CDATA[",
          "<node id='1'>",
          "</node>",
          "[]",
          "{}");
  private static final List<String> SEEDS =
      Stream.concat(
              Stream.concat(
                  Samples.ALL.stream(),
                  Stream.of(Dialect.values())
                      .map(dialect -> dialect.write(Dialect.Graph.draw(1, 5)))),
              Stream.of(
                  "sensor x y\n1 0 0\n2 3 0\n3 1.5 1\n",
                  "name,lat,lon\na,50,8\nb,50.01,8\n",
                  "DQc\n",
                  ":Fa@x^\n",
                  "&DI?AO?",
                  "3 2 11 1\n5 2 9\n5 1 9 3 8\n5 2 8\n",
                  "a pp b c\nd\n",
                  "a: b, c\nb: [c]\n",
                  "a 1\nb {}\nb 0\n",
                  "# Menger edge list 1\na \"b\"\n",
                  "source,target\n\"'=a\",\"b\"\n"))
          .toList();

  @Test
  void aQuickSliceGivesOnlyGraphsAndClearErrors() {
    fuzz(1, 4_000);
  }

  @Test
  @Tag("soak")
  void aLongRunGivesOnlyGraphsAndClearErrors() {
    fuzz(2, 500_000);
  }

  private static void fuzz(long seed, int rounds) {
    SeededRandom random = new SeededRandom(seed);
    int graphs = 0;
    for (int round = 0; round < rounds; round++) {
      byte[] bytes = damaged(random.pick(SEEDS), random);
      TopologyReader reader =
          random.nextInt(3) == 0 ? READER.format(random.pick(READER.formats()).name()) : READER;
      reader = random.nextInt(20) == 0 ? reader.columns("3", "1") : reader;
      boolean byRange = random.nextInt(10) == 0;
      reader = byRange ? reader.range(5) : reader;
      try {
        Network network =
            reader.read(
                new ByteArrayInputStream(bytes), random.nextBoolean() ? "fuzz" : "fuzz.graph");
        assertThat(byRange ? network.ids().size() : network.graph().edgeCount()).isPositive();
        graphs++;
      } catch (BadInputException e) {
        assertThat(e.getMessage()).matches("(?s)fuzz(\\.graph)?(, line [1-9]\\d*)?: .{10,600}");
      } catch (RuntimeException e) {
        throw new AssertionError(
            "round " + round + ": " + new String(bytes, StandardCharsets.UTF_8), e);
      }
    }
    assertThat(graphs).isBetween(rounds / 10, rounds * 9 / 10);
  }

  private static byte[] damaged(String sample, SeededRandom random) {
    StringBuilder text = new StringBuilder(sample);
    for (int edits = random.nextInt(1, 4); edits > 0; edits--) {
      int at = random.nextInt(text.length() + 1);
      int end = Math.min(text.length(), at + random.nextInt(12));
      switch (random.nextInt(8)) {
        case 0 -> text.setLength(at);
        case 1, 2 -> text.delete(at, end);
        case 3 -> text.insert(random.nextInt(text.length() + 1), text.substring(at, end));
        case 4 -> text.replace(at, end, random.pick(SCRAPS));
        default -> text.insert(at, random.pick(SCRAPS));
      }
    }
    byte[] bytes = text.toString().getBytes(StandardCharsets.UTF_8);
    if (bytes.length > 0 && random.nextInt(8) == 0) {
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
    }
    return bytes;
  }
}
