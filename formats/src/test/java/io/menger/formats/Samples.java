package io.menger.formats;

import java.util.List;

/** The triangle on nodes 1, 2 and 3 with node 4 hanging from 3, as various tools would save it. */
final class Samples {
  static final String SHAPE = "1-2 1-3 2-3 3-4";

  static final String GML =
      """
      Creator "a tool" Version 2.1
      # a comment
      GRAPH [
        stats [ nodes 9 links 9 ]
        edge [ source 1 target 2 id "e0" note "AT&T [old] # one" ]
        node [ id 1 label "K&#246;ln &amp; Bonn" Longitude 6.9 Latitude 50.9 ]
        node [ id 2 label "Žilina" lon 18.7 lat 49.2 path "C:\\" ]
        Node [ ID "3" label "the \\"hub\\"" ]
        node [ id 4.0 label "Žilina" ]
        node [ id 9 isGroup 1 ]
        edge [ source 2 target 3 ] edge [ source 3 target 1 ] edge [ source 3 target 4 w -INF ]
      ]""";

  static final String GRAPHML =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <!DOCTYPE graphml SYSTEM "absent.dtd">
      <graphml xmlns="http://graphml.graphdrawing.org/xmlns" xmlns:y="http://www.yworks.com/xml/graphml">
        <key id="d0" for="node" attr.name="label"/><key id="d1" yfiles.type="nodegraphics"/>
        <graph edgedefault="directed">
          <edge source="1" target="2"/>
          <node id="1"><data key="d0"><![CDATA[Köln & Bonn]]></data></node>
          <node id="frame"><graph>
            <node id="2"><data key="d1"><y:ShapeNode><y:Geometry x="5" y="-7"/>
              <y:NodeLabel x="1" y="1">Žilina<y:LabelModel/></y:NodeLabel></y:ShapeNode></data></node>
            <node id="3"><port name="p"/></node>
            <edge source="2" target="3" targetport="p"><data key="d0">fibre</data></edge>
          </graph></node>
          <node id="4"/><edge source="3" target="1"/>
          <hyperedge><endpoint node="3"/><endpoint node="4"/></hyperedge>
        </graph>
      </graphml>""";

  static final String DOT =
      """
      /* a comment */
      Strict Graph "a net" {
        rankdir = LR; node [label="\\N" shape=box]
        1 [label="Köln " + "& Bonn"]; 2 [label=<<b>Žilina</b>>, pos="5,-7!"] // another
      # and another
        1 -- { 2 "3" } [len = 2.5][color=red]
        subgraph cluster_a { 2:p:ne -- 3 -- <4> }
      }""";

  static final String JSON =
      """
      {"graph": {"stats": {"nodes": 9, "links": 9}},
       "links": [{"source": 1, "target": "2"}, {"Source": 2.0, "Target": 3},
                 {"source": {"id": 3}, "target": {"id": 1}}, {"source": 3, "target": 4},],
       "nodes": [{"id": 1, "name": "Köln & Bonn", "weight": NaN},
                 {"id": 2, "properties": {"hostname": "Žilina"}, "pos": [5, -7]}, {"id": 3}, {"id": 4}]}""";

  static final List<String> ALL =
      List.of(
          GML,
          GRAPHML,
          DOT,
          JSON,
          "{\"type\": \"NetworkCollection\", \"collection\": [{\"links\": [[1,2],[2,3],[3,1],[3,4]]}]}",
          "[{\"from\":1,\"to\":2},{\"from\":2,\"to\":3},{\"from\":3,\"to\":1},{\"u\":3,\"v\":4}]",
          "{\"1\": [2, 3], \"2\": [3], \"4\": [3]}",
          """
          {"elements": {"nodes": [{"data": {"id": "1"}}, {"data": {"id": "2"}}, {"data": {"id": "3"}}],
            "edges": [{"data": {"source": "1", "target": "2"}}, {"data": {"source": "2", "target": "3"}},
              {"data": {"source": "3", "target": "1"}}, {"data": {"source": "3", "target": "4"}}]}}""",
          """
          {"nodes": [{"id": 1}, {"id": 2}, {"id": 3}, {"id": 4}],
           "adjacency": [[{"id": 2}, {"id": 3}], [{"id": 3}], [{"id": 4}], []]}""",
          """
          {"nodes": [{"id": 1}, {"id": 2}, {"id": 3}, {"id": 4}], "links": [{"source": 0, "target": 1},
           {"source": 1, "target": 2}, {"source": 2, "target": 0}, {"source": 2, "target": 3}]}""",
          """
          <gexf><graph><nodes><node id="1" label="one"/><node id="2"/><node id="3"/><node id="4"/></nodes>
          <edges><edge source="1" target="2"/><edge source="2" target="3"/><edge source="3" target="1"/>
          <edge source="3" target="4"/></edges></graph></gexf>""",
          "c a comment\np edge 4 4\ne 1 2\nE 2 3\ne 3 1\ne 3 4\n",
          "p sp 4 4\nn 1 s\na 1 2 7\na 2 3 7\na 3 1 7\na 3 4 7\n",
          "*Vertices 4\n1 \"New York\" 0.1 0.2\n*Edges\n1 2 1.0\n*Arcslist\n3 1 2 4\n",
          "%%MatrixMarket matrix coordinate pattern symmetric\n% c\n4 4 4\n2 1\n3 1\n3 2\n4 3\n",
          "# 1\n2 0.5\n3 0.5\n# 2\n3 0.5\n# 3\n4 0.5\n",
          "1 2 3\n2 3\n3 4\n4\n",
          "Our net\n\n\"Source\";\"Target\";\"Label\"\n1;2;\"a;\"\"b\"\n2;3;c\n3;1;\n3;4;d\n",
          "# c\n1 2 {'w': 1}\n2 3 {}\n3 1 {}\n3 4 {}\n");

  private Samples() {}
}
