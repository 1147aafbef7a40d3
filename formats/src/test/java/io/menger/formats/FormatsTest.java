package io.menger.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.menger.api.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class FormatsTest {
  static List<String> samples() {
    return Samples.ALL;
  }

  @ParameterizedTest
  @MethodSource("samples")
  void eachFormatIsKnownByItsContentAloneWithEitherLineEnd(String text) {
    assertThat(Reading.of("t", text).shape()).isEqualTo(Samples.SHAPE);
    assertThat(Reading.of("t", "\ufeff" + text.replace("\n", "\r\n")).shape())
        .isEqualTo(Samples.SHAPE);
  }

  @Test
  void contentOverrulesAWrongExtension() {
    assertThat(Reading.of("t.GML", Samples.GRAPHML).shape()).isEqualTo(Samples.SHAPE);
    assertThat(Reading.of("t.txt", Samples.JSON).shape()).isEqualTo(Samples.SHAPE);
  }

  @Test
  void labelsAndPositionsAreFoundWhereEachToolPutsThem() {
    for (String text : List.of(Samples.GML, Samples.GRAPHML, Samples.DOT, Samples.JSON)) {
      Reading reading = Reading.of("t", text);
      boolean gml = text.equals(Samples.GML);
      assertThat(reading.label("1")).isEqualTo("Köln & Bonn");
      assertThat(reading.label("2")).isEqualTo("Žilina");
      assertThat(reading.label("3")).isEqualTo(gml ? "the \"hub\"" : "");
      assertThat(reading.position("2"))
          .isEqualTo(gml ? new Position(18.7, 49.2) : new Position(5, -7));
      assertThat(reading.network().isGeographic()).isEqualTo(gml);
    }
  }

  static Stream<Arguments> files() {
    return Stream.of(
        // The examples in nauty's description of its formats.
        arguments("t", "DQc\nDQc\n", "0-2 0-4 1-3 3-4"),
        arguments("t", ">>sparse6<<:Fa@x^\n", "0-1 0-2 1-2 5-6 3 4"),
        arguments("t", "&DI?AO?", "0-2 0-4 1-3 3-4"),
        arguments("t.graph", "% c\n4 2 1\n2 9\n1 9 3 8\n2 8\n\n", "1-2 2-3 4"),
        arguments(
            "t",
            "graph [ node [ Id 7 id 1 ] node [ id 2 ] edge [ Source \"map\" source 1 target 2 ] ]",
            "1-2"),
        arguments(
            "t", "{mesh: {nodes: [{ID: 7, id: 1}, {id: 2}, {id: 2}], links: [[1, 2]]}}", "1-2"),
        arguments(
            "t",
            "{elements: [{data: {id: 'f'}}, {data: {id: 'a', parent: 'f'}}, {data: {id: 'b'}}, {data: {source: 'a', target: 'b'}}]}",
            "a-b"),
        arguments(
            "t",
            "<gexf><graph><nodes><node id='f'/><node id='a' pid='f'/><node id='b'/></nodes><edges><edge source='a' target='b'/></edges></graph></gexf>",
            "a-b"),
        arguments(
            "t",
            "graph { subgraph p { subgraph s { a } } subgraph q { subgraph s { b } -- c } }",
            "b-c a"),
        arguments("t", "graph { subgraph s { a } subgraph s { b } -- c }", "a-c b-c"),
        arguments("t", "*Vertices 3 1\n*Matrix\n1 1\n*Network next\n*Vertices 9", "1-2 1-3"),
        arguments(
            "t",
            "%%MatrixMarket matrix array real symmetric\n3 3\n0\n1\n0\n0\n2.5\n0\n",
            "1-2 2-3"),
        arguments("t", "%%MatrixMarket matrix coordinate pattern general\n% 3 3 1\n2 1\n", "1-2 3"),
        arguments(
            "t",
            "topology:\n  nodes:\n    a: &linux {kind: linux}\n    b: *linux\n    c:\n  links:\n    - endpoints: ['a:e1', 'host:e1']\n    - {type: dummy, endpoint: {node: c}}\n    - endpoints: [{node: a}, {node: b}]\n",
            "a-b c"),
        arguments("t.sif", "a pp b c\nd\n", "a-b a-c d"),
        arguments("t", "graph { 10.0.0.1 -- b }", "b-10.0.0.1"),
        arguments("t", "digraph { a, b -> c; nodes -> \"node\" }", "a-c b-c node-nodes"),
        arguments(
            "t", "{nodes: [{name: 'x'}, {name: 'y'}], links: [{source: 0, target: 1}]}", "0-1"),
        arguments(
            "t", "{nodes: [{name: 'x'}, {name: 'y'}], links: [{source: 'x', target: 'y'}]}", "x-y"),
        arguments(
            "t", "{graph: {nodes: {x: {}, y: {}, z: {}}, edges: [{v: 'x', w: 'y'}]}}", "x-y z"));
  }

  @ParameterizedTest
  @MethodSource("files")
  void eachQuirkGivesTheGraphItsAuthorMeant(String name, String text, String shape) {
    assertThat(Reading.of(name, text).shape()).isEqualTo(shape);
  }

  static Stream<Arguments> refusals() {
    return Stream.of(
        arguments(
            "graph [\nnode [ id 1 ]\nedge [ source 1 target 2 ] ]", "line 3: a link ends at '2'"),
        arguments(
            "graph [\nnode [ id 1 ]\nnode [ id 1 ] ]",
            "line 3: the node on line 2 has the id '1' too"),
        arguments("graph [\nnode [ label \"a\" ] ]", "line 2: this node has no id"),
        arguments("graph [\nnode [ id 1\nnode [ id 2 ] ]", "line 3: this node is inside another"),
        arguments("graph [\nnode [ id 1 ]", "line 1: the '[' here is never closed"),
        arguments("graph [ node [ id 1 ] ]", "found no links"),
        arguments("graph [" + " a [".repeat(100_000), "nesting is deeper"),
        arguments("graph {" + "{".repeat(100_000), "nesting is deeper"),
        arguments("[".repeat(100_000), "nesting is deeper"),
        arguments("<graphml>" + "<a>".repeat(100_000), "nesting is deeper"),
        arguments("graph {\na -- b\nc -- }", "line 3: expected a name"),
        arguments(
            "graph {\ncore-1 -- b }", "line 2: the name that starts with 'core-' needs quotes"),
        arguments("{\"nodes\": [1, 2],\n\"arcs\": [{}]}", "found no list of \"links\""),
        arguments("{\"links\": [\n{\"source\": 1}]}", "line 2: this link has no \"target\""),
        arguments("{\"links\": [\n[1, 2]", "line 2: this is not valid JSON"),
        arguments(
            "\n<graphml><graph>\n<edge source='a'/></graph></graphml>",
            "line 3: this edge has no target"),
        arguments("<graphml>\n<graph></graphml>", "line 2: this is not well-formed XML"),
        arguments(
            "<graphml><graph><hyperedge><endpoint node='a'/></hyperedge></graph></graphml>",
            "hyperedge has 1 end"),
        arguments(
            "<!DOCTYPE g [<!ENTITY a 'aa'><!ENTITY b '&a;&a;'>]><graphml>&b;</graphml>",
            "entities"),
        arguments("<!DOCTYPE html><html></html>", "holds 'html'"),
        arguments(
            "{nodes: [{id: 1, name: 'a'},\n{id: 1, name: 'b'}], links: []}",
            "line 2: the node on line 1"),
        arguments("p edge 3 5\ne 1 2", "ends after 1 of the 5 links"),
        arguments("p edge 3 1\ne 0 2", "line 2: there is no node 0"),
        arguments("p edge 2000000000 1\ne 1 2", "limit of 5,000,000 nodes"),
        arguments(":~~~~~~~~", "limit of 5,000,000 nodes"),
        arguments(">>graph6<<DQcc", "wrong length"),
        arguments("nodedef>name VARCHAR\na", "does not read the format"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("refusals")
  void aFaultyFileIsRefusedWithItsNameLineAndCause(String text, String cause) {
    assertThatThrownBy(() -> Reading.of("net", text))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("net")
        .hasMessageContaining(cause);
  }

  @Test
  void aProductOfTwoSubgraphsBeyondTheLimitIsRefusedBeforeItIsMade() {
    String side =
        IntStream.range(0, 5000)
            .mapToObj(Integer::toString)
            .collect(Collectors.joining(" ", "{", "}"));
    assertThatThrownBy(() -> Reading.of("t", "graph {" + side + " -- " + side + "}"))
        .hasMessageContaining("limit of 20,000,000 links");
  }

  @Test
  void anExternalEntityOrDtdIsNotLoaded(@TempDir Path folder) throws IOException {
    String secret =
        Files.writeString(folder.resolve("private.txt"), "<not a DTD, and private")
            .toUri()
            .toString();
    String graph =
        "<graphml><graph><node id='a'>%s</node><edge source='a' target='b'/></graph></graphml>";
    assertThatThrownBy(
            () ->
                Reading.of(
                    "t",
                    "<!DOCTYPE graphml [<!ENTITY e SYSTEM '"
                        + secret
                        + "'>]>"
                        + graph.formatted("&e;")))
        .hasMessageContaining("entities such as 'e' are not loaded");
    assertThat(
            Reading.of("t", "<!DOCTYPE graphml SYSTEM '" + secret + "'>" + graph.formatted(""))
                .shape())
        .isEqualTo("a-b");
  }

  @Test
  void anEdgeAttributeLeavesANodeAttributeAloneAndDefaultsCount() {
    Reading gexf =
        Reading.of(
            "t",
"""
<gexf><graph><attributes class="node"><attribute id="0" title="lon"/>
<attribute id="1" title="lat"><default>50</default></attribute></attributes>
<attributes class="edge"><attribute id="0" title="speed"><default>9</default></attribute></attributes>
<nodes><node id="a"><attvalues><attvalue for="0" value="8"/></attvalues></node><node id="b"/></nodes>
<edges><edge source="a" target="b"/></edges></graph></gexf>""");
    assertThat(gexf.position("a")).isEqualTo(new Position(8, 50));
    Reading graphml =
        Reading.of(
            "t",
"""
<graphml><key id="l" for="node" attr.name="label"><default>router</default></key>
<key id="e" for="edge" attr.name="name"><default>fibre</default></key>
<graph><node id="a"/><node id="b"><data key="l">hub</data></node><edge source="a" target="b"/></graph></graphml>""");
    assertThat(List.of(graphml.label("a"), graphml.label("b"))).containsExactly("router", "hub");
  }

  @Test
  void leavingSomethingOutOrInGetsANote() {
    assertThat(Reading.of("t", Samples.GRAPHML).notes())
        .containsExactly("t: ignored the links' directions", "t: left out 1 group frame");
    assertThat(Reading.of("t", "DQc\nDQc\n").notes())
        .containsExactly("t: read the first of its 2 graphs");
    assertThat(Reading.of("t", "{nodes: ['a'], links: [['a', 'b']]}").notes())
        .containsExactly("t, line 1: added 1 node that only links name, such as 'b'");
  }
}
