package io.menger.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.menger.api.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class EdgeListTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "a b\nb c\nc a",
        "  a \t b \r\n\r\nb   c\rc a\n\n",
        "a,b\nb,c\nc,a\n,\n,\n",
        "a, b, 1.5\nb, c, 2\nc, a, 3",
        "a;b;1,5\nb;c;2,5\nc;a;3,5",
        "a b 1,5\nb c 2,5\nc a 3,5",
        "a\tb\t\nb\tc\t\nc\ta\t",
        "a|b|-1\nb|c|0\nc|a|0",
        "| from | to |\n|---|---|\n| a | b |\n| b | c |\n| c | a |",
        "# one, two\n% three\n// it's \"four\n; five six\na b # seven\nb c #eight\nc a",
        "a b {}\nb c {'weight': 2, 'kind': 'a b'}\nc a {}",
        "a,b,{'weight': 1, 'x': 2}\nb,c,{}\nc,a,{}",
        "a -> b\nb -> c\nc -> a",
        "\"a\" \"b\"\n'b' 'c'\n\"c\" a",
        "\"a\",\"b\"\n\"b\",\"c\"\n\"c\",\"a\"",
        "SOURCE,TARGET\na,b\nb,c\nSOURCE,TARGET\nc,a",
        "Id,Weight,Target,Source,Type\n0,1,b,a,Undirected\n1,1,c,b,Undirected\n2,1,a,c,Undirected",
        "source_port,source,target_port,target\n1,a,2,b\n1,b,2,c\n1,c,2,a",
        "Source Node,Target Node\na,b\nb,c\nc,a",
        "Source Node  Target Node  Cost\na b 1\nb c 2\nc a 7",
        "node_1 node_2\na b\nb c\nc a",
        "Site A;Site B\na;b\nb;c\nc;a",
        "u,v\na,b\nb,c\nc,a",
        "router,neighbour\na,b\nb,c\nc,a",
        "ici,ailleurs,km\na,b,1\nb,c,2\nc,a,3",
        "Our backbone, 2026\nSource,the NOC\n\nfrom,to,length\n-,-,km\na,b,1\nb,c,2\nc,a,3\nTotal,,6",
        "Links of our backbone\na b\nb c\nc a",
        "a backbone of ours\n\na b\nb c\nc a",
        "Backbone\na,b\nb,c\nc,a",
        "sep=;\na;b\nb;c\nc;a",
        ",source,target\n0,a,b\n1,b,c\n2,c,a",
        ",0,1\n0,a,b\n1,b,c\n2,c,a",
        "\"from\" \"to\"\n\"1\" \"a\" \"b\"\n\"2\" \"b\" \"c\"\n\"3\" \"c\" \"a\"",
        "# id,source,target\n7,a,b\n8,b,c\n9,c,a",
        "```csv\na,b\nb,c\nc,a\n```\n",
        "a b c\nb c\nc",
        "a b c\nb a c\nc a b",
        "a: b, c\nb: c",
        "a 2\nb {}\nc {}\nb 1\nc {}\nc 0"
      })
  void eachWayToSaveATriangleGivesTheTriangle(String text) {
    assertThat(Reading.of("t", text).shape()).isEqualTo("a-b a-c b-c");
  }

  static Stream<Arguments> tables() {
    return Stream.of(
        arguments("a#1 b\nb #c\n#c a#1", "b-#c b-a#1 #c-a#1"),
        arguments("a b\n#b c\nb d", "a-b b-d"),
        arguments("Oslo #2,Rome\nRome,Bonn", "Bonn-Rome Rome-Oslo #2"),
        arguments("A,+x1 B,+x2 2\nB,+x2 C,+x3 1", "A,+x1-B,+x2 B,+x2-C,+x3"),
        arguments(
            "New York,Los Angeles\nLos Angeles,San Jose",
            "New York-Los Angeles San Jose-Los Angeles"),
        arguments("R 1\tR 2\nR 1\tR 3", "R 1-R 2 R 1-R 3"),
        arguments("Hub one,Leaf two\nHub one,Leaf six", "Hub one-Leaf six Hub one-Leaf two"),
        arguments("\"a, \"\"b\"\"\",c\nc,\"d\ne\"", "c-d\ne c-a, \"b\""),
        arguments("'s-Gravenhage,'t Zand", "'t Zand-'s-Gravenhage"),
        arguments("(0, 0) (0, 1) {}\n(0, 1) (1, 1) {}", "(0, 0)-(0, 1) (0, 1)-(1, 1)"),
        arguments("10 500\n500 7000", "10-500 500-7000"),
        arguments("source sink\nsource a\na sink", "a-sink a-source sink-source"),
        arguments("host1 host2\nhost3 host4", "host1-host2 host3-host4"),
        arguments("a b\nb c\n\nd e\ne f", "a-b b-c d-e e-f"),
        arguments("x y\n1 2\n2 3", "1-2 2-3"),
        arguments("Top 3 links\n1 2\n2 3", "1-2 2-3"),
        arguments("3 3\n0 1\n1 2\n2 0", "0-1 0-2 1-2"),
        arguments("3 2\n1 2\n1 3", "1-2 1-3 2-3"),
        arguments("0 1 1\n1 2 1\n2 3 1\n3 0 1", "0-1 0-3 1-2 2-3"),
        arguments("% sym positive\n% 2 3 3\n1 2 5 99\n2 3 1 98", "1-2 2-3"),
        arguments("% bip unweighted\n1 1\n1 2", "L1-R1 L1-R2"),
        arguments("# Nodes: 3\n# FromNodeId\tToNodeId\n0\t1\n1\t2", "0-1 1-2"),
        arguments("fe80::1 fe80::2\nfe80::2 fe80::", "fe80::-fe80::2 fe80::1-fe80::2"));
  }

  @ParameterizedTest
  @MethodSource("tables")
  void namesStayWholeAndNoLinkIsLostOrInvented(String text, String shape) {
    assertThat(Reading.of("t", text).shape()).isEqualTo(shape);
  }

  static Stream<Arguments> refusals() {
    return Stream.of(
        arguments("", "t: it is empty"),
        arguments("source,target\n", "found no links"),
        arguments("# only\na a", "found no links"),
        arguments("a b\nb c\nd\nc a", "line 3: a link needs a name"),
        arguments("a,b\nb,\nc,a", "line 2: a link needs a name"),
        arguments("a,b\nb,c\nc,\"d\ne,f", "line 3: a quote opens"),
        arguments(
            "Rome Bonn\nNew York Rome\nBonn Oslo\nRome Oslo", "line 2: the row 'New York Rome'"),
        arguments("New York Rome {}", "more than two names"),
        arguments("from,to\na,b\nParis, TX,a", "line 3: the row 'Paris TX a' has more fields"),
        arguments("e1,a,b\ne2,b,c", "--columns"),
        arguments("id,x,y\n1,5,6\n2,6,7", "--columns"),
        arguments("1 2 3\n2 3\n3 4", "--format adjacency"),
        arguments("a,b;c\nd,e;f", "--delimiter"),
        arguments("0 1 1\n1 0 1\n1 1 0", "adjacency matrix"),
        arguments(",a,b,c\na,0,1,1\nb,1,0,1\nc,1,1,0", "adjacency matrix"),
        arguments("a b\nb " + "c".repeat(1025), "line 2: a node's name must have 1 to 1024 bytes"),
        arguments("# Menger edge list 2\na b", "newer Menger"));
  }

  @ParameterizedTest
  @MethodSource("refusals")
  void aFaultyOrAmbiguousTableIsRefusedWithItsCause(String text, String cause) {
    assertThatThrownBy(() -> Reading.of("t", text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aTableThatHasLostItsTargetColumnIsRefused() {
    assertThatThrownBy(
            () -> Reading.of("t.csv", "Source,Type,Weight\na,Undirected,1\nb,Undirected,2"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("names only one end of a link");
  }

  static Stream<Arguments> guesses() {
    return Stream.of(
        arguments("Rome,Bonn\nBonn,rome", "look alike"),
        arguments("St. John's,Bonn\nBonn,St. John’s", "look alike"),
        arguments("1 2\n2.0 3", "look alike"),
        arguments("a,b\nc,b # spare", "look alike"),
        arguments("a,b\nb,#N/A", "took '#N/A' for a node's name"),
        arguments("ici,ailleurs\na,b\nb,c", "If it is a header"),
        arguments("Network 1\n1 2\n2 3", "If it is a header"),
        arguments("#x,a\na,b", "for a comment"));
  }

  @ParameterizedTest
  @MethodSource("guesses")
  void aReadingThatCouldBeWrongGetsANote(String text, String note) {
    assertThat(Reading.of("t", text).notes()).singleElement().asString().contains(note);
  }

  @Test
  void parallelLinksLoopsAndDirectionsGetOneNoteEach() {
    Reading reading =
        Reading.of(
            "t.csv", "Source,Target,Type\na,b,Directed\nb,a,Directed\na,b,Directed\nc,c,Directed");
    assertThat(reading.shape()).isEqualTo("a-b c");
    assertThat(reading.notes())
        .containsExactly(
            "t.csv: ignored the links' directions",
            "t.csv: merged 2 parallel or reversed links",
            "t.csv: dropped 1 self-loop");
  }

  @Test
  void theStoredListOfVersionOneStillOpens() throws IOException {
    try (InputStream in = getClass().getResourceAsStream("version-1.edges")) {
      assertThat(Reading.of("t", in.readAllBytes()).shape())
          .isEqualTo("#1-target source-target source-New York New York-say \"hi\" alone");
    }
  }
}
