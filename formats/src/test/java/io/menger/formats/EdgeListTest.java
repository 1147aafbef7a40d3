package io.menger.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.menger.api.BadInputException;
import io.menger.api.SeededRandom;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
        "Termination A,Termination B,Site A,Site B,Device A,Device B\np,q,s,s,a,b\np,q,s,s,b,c\np,q,s,s,c,a",
        "A Device;A Port;Z Device;Z Port\na;1;b;2\nb;1;c;2\nc;1;a;2",
        "local_port,local_hostname,remote_port,remote_system_name\n1,a,2,b\n1,b,2,c\n1,c,2,a",
        ",a,b,c\na,0,1,1\nb,1,0,1\nc,1,1,0",
        "Our net\n\tc\tb\ta\na\t1\t2\nb\t1\nc",
        "a b c\n0 1 1\n0 0 1\n0 0 0",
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
        arguments("hub a\nhub b\nhub c", "a-hub b-hub c-hub"),
        arguments("1 0 1\n2 0 1\n3 0 1", "0-1 0-2 0-3"),
        arguments("0 1 2\n1 2 3\n2 3 1\n3 0 2", "0-1 0-3 1-2 2-3"),
        arguments("r1 h1\nr2 h2\nr3 h3\n\nr1 r2\nr2 r3", "h1-r1 h2-r2 h3-r3 r1-r2 r2-r3"),
        arguments("0 1\n2 3\n4 5\n6 7\n8 8", "0-1 2-3 4-5 6-7 8"),
        arguments("4 3\n0 1\n1 2\n2 0", "0-1 0-2 1-2 3"),
        arguments("# Nodes: 3 Edges: 1\na b", "a-b unlinked 1"),
        arguments("5\n1 2\n2 3\n3 1\n1 4\n2 4\n3 4", "1-2 1-3 1-4 2-3 2-4 3-4 5"),
        arguments("device,port,neighbor\nr1,1,r2.lab\nr2,1,r1.lab\nr3,1,", "r1-r2 r3"),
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
        arguments("id,x,y\n1,5,6\n2,6,7", "--range"),
        arguments("id,p,q\n1,5,6\n2,6,7", "--columns"),
        arguments("1 2 3\n2 3\n3 4", "--format adjacency"),
        arguments("a,b;c\nd,e;f", "--delimiter"),
        arguments("0 1 1 0\n1 0 1 1\n1 1 0 1", "3 rows and 4 columns"),
        arguments(",a,b,c\na,0,1,1\nb,1,0,1", "2 rows and 3 columns"),
        arguments(
            "0 5 -1 2\n5 0 3 -1\n-1 3 0 1\n2 -1 1 0", "every entry of this matrix would be a link"),
        arguments(
            "D 7 8 0\nD 8 9 0\nD 9 7 1",
            "column 1 holds 'D' in every row, which seems to be a tag and no node. Give the ends' columns, as in --columns 2,3"),
        arguments("a 1\nb 1\nc 1", "seems to be a tag"),
        arguments("0 0 1 9\n1 1 2 9\n2 2 3 9\n3 3 0 9", "seems to number the rows"),
        arguments("1 5 6\n2 6 7\n3 7 5\n4 5 8", "--columns 2,3"),
        arguments("1 565 575\n2 25 185\n3 345 750", "--range"),
        arguments("0.5 1.5\n2.5 0.25\n3.5 2", "coordinates"),
        arguments(",a,b,c\na,0,1,1\nb,1,0,0\nc,1,0,0\nTotal,2,1,1", "seems to be a matrix"),
        arguments(",a,b,c,note\na,0,1,1,x\nb,1,0,0,x\nc,1,0,0,x", "seems to be a matrix"),
        arguments(",a,b,c\na,n/a,1,1\nb,1,0,0\nc,0,0,0", "seems to be a matrix"),
        arguments("a,b,c,\n0,1,1,a\n1,0,0,b\n1,0,0,c", "seems to be a matrix"),
        arguments("Id,Label\n1,Oslo\n2,Bergen\n3,Molde", "a table of nodes"),
        arguments("name,role\nr1,core\nr2,edge\nr3,edge\nr4,core", "table of nodes"),
        arguments("1 Oslo\n2 Bergen\n3 Molde\n1 2\n2 3", "line 4: the rows change shape"),
        arguments(
            "4 2 4\n2 3\n0 2 100 1 0\n1 2 100 1 0\n0 3 100 1 0\n1 3 100 1 0",
            "line 3: the rows change shape"),
        arguments("6 9\n0 1\n1 2\n2 3\n3 4\n4 5", "announces 9 links, and lists 5"),
        arguments("# Nodes: 2 Edges: 2\n0 1\n1 2", "announces 2 nodes, and its links have 3"),
        arguments("p;q;r\ns;t;r\ns;u;r", "looks like a node too"),
        arguments("s1-eth1<->s2-eth1 (OK OK)\ns2-eth2<->s3-eth1 (OK OK)", "Mininet"),
        arguments("nodes:\n  - r1\n  - r2\nlinks:\n  - r1-r2", "YAML"),
        arguments(
            "Local Interface,Neighbor,Port\nGi0/1,r2,Gi0/2\nGi0/2,r3,Gi0/1", "names only one end"),
        arguments("device,port,neighbor\nr1,1,r2.a.net\nr2,1,r1\nr1,2,r2.b.net", "could be"),
        arguments("a b\nb " + "c".repeat(1025), "line 2: a node's name must have 1 to 1024 bytes"),
        arguments("# Menger edge list 2\na b", "newer Menger"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("refusals")
  void aFaultyOrAmbiguousTableIsRefusedWithItsCause(String text, String cause) {
    assertThatThrownBy(() -> Reading.of("t", text), "%s", text)
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aMeshIsRefusedAndRandomWholeWeightsAreNot() {
    SeededRandom random = new SeededRandom(1);
    IntFunction<String> triangles =
        v ->
            (v + 1) + " " + v + " " + (v + 10) + "\n" + (v + 10) + " " + (v + 1) + " " + (v + 11)
                + "\n";
    assertThatThrownBy(
            () ->
                Reading.of(
                    "t", IntStream.range(0, 90).mapToObj(triangles).collect(Collectors.joining())))
        .hasMessageContaining("mesh");
    String weighted =
        Dialect.Graph.draw(1, 100)
            .links("%d %d W", 0)
            .lines()
            .map(row -> row.replace("W", "" + random.nextInt(100)))
            .collect(Collectors.joining("\n"));
    assertThat(Reading.of("t", weighted).network().ids()).hasSize(100);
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
