package io.menger.formats;

import io.menger.api.SeededRandom;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes a graph as each format's own tools do. */
enum Dialect {
  GML(
      "gml",
      Declares.END,
      g ->
          "graph [\n"
              + g.nodes("node [ id %d ]", 0)
              + g.links("edge [ source %d target %d ]", 0)
              + "]\n"),
  GRAPHML(
      "graphml",
      Declares.END,
      g ->
          "<graphml><graph>\n"
              + g.nodes("<node id='%d'/>", 0)
              + g.links("<edge source='%d' target='%d'/>", 0)
              + "</graph></graphml>\n"),
  DOT("dot", Declares.END, g -> "graph {\n" + g.nodes("%d;", 0) + g.links("%d -- %d;", 0) + "}\n"),
  JSON(
      "json",
      Declares.END,
      g ->
          "{\"nodes\": [\n"
              + g.nodes("{\"id\": %d},", 0)
              + "], \"links\": [\n"
              + g.links("[%d, %d],", 0)
              + "]}\n"),
  LND(
      "json",
      Declares.END,
      g ->
          "{\"nodes\": [\n"
              + g.nodes("{\"pub_key\": \"%d\", \"alias\": \"x\"},", 0)
              + "], \"edges\": [\n"
              + g.links("{\"node1_pub\": \"%d\", \"node2_pub\": \"%d\"},", 0)
              + "]}\n"),
  SNDLIB(
      "txt",
      Declares.END,
      g ->
          "?SNDlib native format; type: network; version: 1.0\nNODES (\n"
              + g.nodes("  %d ( 1.0 2.0 )", 0)
              + ")\nLINKS (\n"
              + g.links("  L%3$d ( %1$d %2$d ) 0.00 0.00 ( 4.0 1.0 )", 0)
              + ")\nDEMANDS (\n  D ( 0 2 ) 1 5.0 UNLIMITED\n)\n"),
  SNDLIB_XML(
      "xml",
      Declares.END,
      g ->
          "<network xmlns='http://sndlib.zib.de/network'><networkStructure><nodes>\n"
              + g.nodes("<node id='%d'/>", 0)
              + "</nodes><links>\n"
              + g.links("<link id='L%3$d'><source>%1$d</source><target>%2$d</target></link>", 0)
              + "</links></networkStructure>\n<demands><demand id='D'><source>0</source><target>2</target></demand></demands></network>\n"),
  DIMACS("col", Declares.SIZE, g -> "p edge " + g.counts() + g.links("e %d %d", 1)),
  MTX(
      "mtx",
      Declares.SIZE,
      g ->
          "%%MatrixMarket matrix coordinate pattern symmetric\n"
              + g.size
              + " "
              + g.counts()
              + g.links("%2$d %1$d", 1)),
  MTX_ARRAY(
      "mtx",
      Declares.SIZE,
      g ->
          "%%MatrixMarket matrix array real general\n"
              + g.size
              + " "
              + g.size
              + "\n"
              + g.matrix("\n", v -> "")),
  METIS("graph", Declares.SIZE, g -> g.counts() + g.rows(v -> g.neighbors(v, "%d", 1))),
  PAJEK_MATRIX(
      "net", Declares.SIZE, g -> "*Vertices " + g.size + "\n*Matrix\n" + g.matrix(" ", v -> "")),
  BRITE(
      "brite",
      Declares.SIZE,
      g ->
          "Topology: ( %d Nodes, %d Edges )\nModel (1 - RTWaxman): 4 10 10\n\nNodes: ( %1$d )\n"
                  .formatted(g.size, g.links.size())
              + g.nodes("%d\t10\t20\t2\t2\t-1\tRT_NODE", 0)
              + "\nEdges: ( "
              + g.links.size()
              + " )\n"
              + g.links("%3$d\t%1$d\t%2$d\t1.0\t0.1\t10.0\t-1\t-1\tE_RT\tU", 0)),
  INET(
      "txt",
      Declares.SIZE,
      g ->
          g.counts()
              + g.rows(v -> v + "\t" + (500 + 37 * v % 11) + "\t" + (900 - v))
              + g.links("%d\t%d\t290", 0)),
  REPETITA(
      "graph",
      Declares.SIZE,
      g ->
          "NODES "
              + g.size
              + "\nlabel x y\n"
              + g.nodes("n%d 0.0 1.0", 0)
              + "\nEDGES "
              + g.links.size()
              + "\nlabel src dest weight bw delay\n"
              + g.links("edge_%3$d %1$d %2$d 1 1000 10", 0)),
  MATRIX("txt", Declares.SIZE, g -> g.matrix(" ", v -> "")),
  NAMED_MATRIX(
      "csv",
      Declares.SIZE,
      g -> g.nodes(",n%d", 0).replace("\n", "") + "\n" + g.matrix(",", v -> "n" + v + ",")),
  COUNTED("txt", Declares.SIZE, g -> g.counts() + g.links("%d %d", 0)),
  SNAP(
      "txt",
      Declares.SIZE,
      g ->
          "# Nodes: %d Edges: %d\n# FromNodeId\tToNodeId\n".formatted(g.size, g.links.size())
              + g.links("%d\t%d", 0)),
  GRAPH6("g6", Declares.SIZE, Graph::graph6),
  PAJEK_PROJECT(
      "paj",
      Declares.NOTHING,
      g ->
          "*Network a\n*Vertices "
              + g.size
              + "\n*Edges\n"
              + g.links("%d %d", 1)
              + "\n*Partition p\n*Vertices "
              + g.size
              + "\n"
              + g.rows(v -> "1")),
  ROCKETFUEL(
      "cch",
      Declares.NOTHING,
      g ->
          g.rows(
                  v ->
                      v
                          + " @Oslo,+Norway + bb\t(2) &1 -> "
                          + g.neighbors(v, "<%d>", 0)
                          + " {-9}  =r.example.net r0")
              + "-9 =192.0.2.1 r1\n"),
  CONTAINERLAB(
      "yml",
      Declares.NOTHING,
      g ->
          "name: lab\ntopology:\n  nodes:\n"
              + g.nodes("    n%d: {kind: linux}", 0)
              + "  links:\n"
              + g.links("    - endpoints: ['n%d:eth1', 'n%d:eth2']", 0)),
  CABLES(
      "csv",
      Declares.NOTHING,
      g ->
          "side_a_device,side_a_type,side_a_name,side_b_device,side_b_type,side_b_name\n"
              + g.links("n%d,dcim.interface,eth0,n%d,dcim.interface,eth1", 0)),
  LLDP(
      "csv",
      Declares.NOTHING,
      g ->
          "Hostname,Local Interface,Neighbor,Neighbor Interface\n"
              + g.links("n%d,Gi0/1,n%d,Gi0/2", 0)),
  TGF("tgf", Declares.NOTHING, g -> g.nodes("%d Oslo", 1) + "#\n" + g.links("%d %d", 1)),
  NDNSIM(
      "txt",
      Declares.NOTHING,
      g ->
          "router\n"
              + g.nodes("n%d NA 0 1", 0)
              + "\nlink\n"
              + g.links("n%d n%d 10Mbps 1 10ms 20", 0)),
  EDGES("edges", Declares.NOTHING, g -> g.links("n%d n%d", 0)),
  WEIGHTED("txt", Declares.NOTHING, g -> g.links("%d %d 0.5", 0)),
  CSV("csv", Declares.NOTHING, g -> "Source,Target,Weight\n" + g.links("n%d,n%d,3", 0)),
  ADJACENCY("adjlist", Declares.NOTHING, g -> g.rows(v -> v + " " + g.neighbors(v, "%d", 0))),
  SIF("sif", Declares.NOTHING, g -> g.links("n%d pp n%d", 0)),
  LGL(
      "lgl",
      Declares.NOTHING,
      g -> g.rows(v -> "# n" + v + "\n" + g.neighbors(v, "n%d", 0).replace(' ', '\n')));

  /** What a file says by which damage can be seen. */
  enum Declares {
    SIZE,
    END,
    NOTHING
  }

  /** A ring with chords, whose nodes are numbered from 0. */
  record Graph(int size, List<List<Integer>> links) {
    static Graph draw(long seed, int size) {
      SeededRandom random = new SeededRandom(seed);
      List<List<Integer>> links = new ArrayList<>();
      for (int low = 0; low < size; low++) {
        for (int high = low + 1; high < size; high++) {
          if (high == low + 1 || high - low == size - 1 || random.nextInt(size) < 2) {
            links.add(List.of(low, high));
          }
        }
      }
      return new Graph(size, links);
    }

    String counts() {
      return size + " " + links.size() + "\n";
    }

    String rows(IntFunction<String> row) {
      return IntStream.range(0, size)
          .mapToObj(v -> row.apply(v) + "\n")
          .collect(Collectors.joining());
    }

    String nodes(String form, int first) {
      return rows(v -> String.format(Locale.ROOT, form, v + first));
    }

    String links(String form, int first) {
      return IntStream.range(0, links.size())
          .mapToObj(
              i ->
                  String.format(
                      Locale.ROOT,
                      form + "\n",
                      links.get(i).get(0) + first,
                      links.get(i).get(1) + first,
                      i))
          .collect(Collectors.joining());
    }

    boolean joins(int one, int other) {
      return links.contains(List.of(Math.min(one, other), Math.max(one, other)));
    }

    String neighbors(int v, String form, int first) {
      return IntStream.range(0, size)
          .filter(other -> joins(v, other))
          .mapToObj(other -> String.format(Locale.ROOT, form, other + first))
          .collect(Collectors.joining(" "));
    }

    String matrix(String between, IntFunction<String> name) {
      return rows(
          v ->
              name.apply(v)
                  + IntStream.range(0, size)
                      .mapToObj(other -> joins(v, other) ? "1" : "0")
                      .collect(Collectors.joining(between)));
    }

    String graph6() {
      StringBuilder bits = new StringBuilder();
      IntStream.range(1, size)
          .forEach(
              high ->
                  IntStream.range(0, high)
                      .forEach(low -> bits.append(joins(low, high) ? '1' : '0')));
      StringBuilder code = new StringBuilder().append((char) (63 + size));
      for (int at = 0; at < bits.length(); at += 6) {
        code.append((char) (63 + Integer.parseInt((bits + "00000").substring(at, at + 6), 2)));
      }
      return code + "\n";
    }

    /** Every dialect names the nodes in their order. */
    static Graph of(Network network) {
      List<List<Integer>> links = new ArrayList<>();
      network.graph().forEachEdge((low, high) -> links.add(List.of(low, high)));
      links.sort(
          Comparator.<List<Integer>, Integer>comparing(link -> link.get(0))
              .thenComparing(link -> link.get(1)));
      return new Graph(network.ids().size(), links);
    }
  }

  final String extension;
  final Declares declares;

  @SuppressWarnings("ImmutableEnumChecker") // They hold no state.
  private final Function<Graph, String> writer;

  Dialect(String extension, Declares declares, Function<Graph, String> writer) {
    this.extension = extension;
    this.declares = declares;
    this.writer = writer;
  }

  String write(Graph graph) {
    return writer.apply(graph);
  }
}
