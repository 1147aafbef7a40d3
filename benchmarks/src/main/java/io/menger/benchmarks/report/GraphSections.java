package io.menger.benchmarks.report;

import static io.menger.benchmarks.report.Figures.bytes;
import static io.menger.benchmarks.report.Figures.range;
import static io.menger.benchmarks.report.Figures.time;
import static io.menger.benchmarks.report.Figures.times;

import io.menger.benchmarks.ConnectivityBenchmark;
import io.menger.benchmarks.DisjointPathsBenchmark;
import io.menger.benchmarks.GraphFamily;
import io.menger.benchmarks.HardFamily;
import io.menger.benchmarks.HardGraphBenchmark;
import io.menger.benchmarks.MaxFlow;
import io.menger.benchmarks.PathNumberBenchmark;
import io.menger.benchmarks.ScalingBenchmark;
import io.menger.benchmarks.report.Findings.Headline;
import io.menger.benchmarks.report.Harness.Case;
import io.menger.benchmarks.report.Harness.Effort;
import io.menger.benchmarks.report.Harness.Score;
import io.menger.core.connectivity.CompactGraph;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The sections about the connectivity kernel. */
final class GraphSections {
  private static final int DEGREE = 5;

  private record Input(GraphFamily family, int nodes, int degree) {
    Case of(Class<?> benchmark) {
      return new Case(benchmark, Map.of("family", family, "nodes", nodes, "degree", degree));
    }

    String label() {
      CompactGraph graph = family.graph(nodes, degree);
      return String.format(
          Locale.ROOT, "%s, n=%,d, m=%,d", name(family), graph.vertexCount(), graph.edgeCount());
    }
  }

  private record HardGraph(HardFamily family, int nodes, int degree) {}

  private GraphSections() {}

  private static String name(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns every family at one size, and then some other sizes and degrees. */
  private static List<Input> inputs(Harness harness, int nodes, Input... others) {
    Stream<Input> families =
        Stream.of(GraphFamily.values()).map(family -> new Input(family, nodes, DEGREE));
    return harness.choose(
        Stream.concat(families, Stream.of(others)).toList(),
        List.of(new Input(GraphFamily.PLANTED, 20, DEGREE)));
  }

  static Findings connectivity(Harness harness) {
    MarkdownTable table =
        new MarkdownTable(
            "Graph",
            "JGraphT",
            "Menger",
            "Speed-up",
            "Menger, with conversion",
            "Speed-up",
            "Menger, at least 3?",
            "Speed-up");
    BarChart chart =
        new BarChart("Exact connectivity", "Menger", "Menger, with conversion", "JGraphT");
    List<Estimate> headline = new ArrayList<>();
    for (Input input :
        inputs(
            harness,
            1_000,
            new Input(GraphFamily.REGULAR, 1_000, 11),
            new Input(GraphFamily.REGULAR, 100, DEGREE),
            new Input(GraphFamily.REGULAR, 100, 21))) {
      Case subject = input.of(ConnectivityBenchmark.class);
      boolean large = input.nodes() == 1_000;
      Estimate peer = harness.time(subject, "jgrapht", large ? Effort.ONCE : Effort.SLOW);
      Estimate exact = harness.time(subject, "exact", Effort.STEADY);
      Estimate converted = harness.time(subject, "converted", Effort.STEADY);
      Estimate atLeast = harness.time(subject, "atLeast", Effort.STEADY);
      String label = input.label();
      table.row(
          label,
          time(peer),
          time(exact),
          times(peer.over(exact)),
          time(converted),
          times(peer.over(converted)),
          time(atLeast),
          times(peer.over(atLeast)));
      chart.add(label, exact, converted, peer);
      if (large) {
        headline.add(peer.over(converted));
      }
    }
    return new Findings(
        table,
        chart,
        new Headline(
            "Exact connectivity of a JGraphT graph with 1,000 nodes",
            range(headline) + " times as fast as JGraphT 1.5.3, depending on the graph"));
  }

  static Findings scaling(Harness harness) {
    MarkdownTable table =
        new MarkdownTable(
            "Graph",
            "Time on all cores",
            "Growth",
            "Time on one core",
            "Growth",
            "Allocated per node");
    BarChart chart = new BarChart("Exact connectivity of large graphs", "All cores", "One core");
    for (GraphFamily family :
        harness.choose(
            List.of(GraphFamily.REGULAR, GraphFamily.HARARY, GraphFamily.PLANTED),
            List.of(GraphFamily.CHAIN))) {
      Score lastAll = null;
      Score lastOne = null;
      for (int nodes : harness.choose(List.of(10_000, 100_000, 1_000_000), List.of(100, 1_000))) {
        Case subject = new Input(family, nodes, DEGREE).of(ScalingBenchmark.class);
        Score all = harness.measure(subject.withJvm("1g"), "exact", Effort.SLOW);
        Score one =
            harness.measure(
                subject.withJvm("1g", "-XX:ActiveProcessorCount=1"), "exact", Effort.SLOW);
        String label = String.format(Locale.ROOT, "%s, n=%,d", name(family), nodes);
        table.row(
            label,
            time(all.nanos()),
            growthFrom(lastAll, all),
            time(one.nanos()),
            growthFrom(lastOne, one),
            bytes(one.bytes() / nodes));
        chart.add(label, all.nanos(), one.nanos());
        lastAll = all;
        lastOne = one;
      }
    }
    return new Findings(table, chart);
  }

  private static String growthFrom(@Nullable Score before, Score after) {
    return before == null ? "" : times(after.nanos().over(before.nanos()));
  }

  static Findings hard(Harness harness) {
    List<HardGraph> graphs =
        List.of(
            new HardGraph(HardFamily.TWO_RINGS, 4_000, 100),
            new HardGraph(HardFamily.RING, 2_000, 100),
            new HardGraph(HardFamily.RING, 2_000, 200),
            new HardGraph(HardFamily.SHUFFLED_RING, 2_000, 100),
            new HardGraph(HardFamily.RING, 40_000, 2),
            new HardGraph(HardFamily.SHUFFLED_RING, 40_000, 2),
            new HardGraph(HardFamily.DENSE, 1_000, 0),
            new HardGraph(HardFamily.REGULAR, 2_000, 100),
            new HardGraph(HardFamily.MESH, 5_000, 100),
            new HardGraph(HardFamily.LOPSIDED, 20_000, 30),
            new HardGraph(HardFamily.HUBS, 5_000, 100),
            new HardGraph(HardFamily.CHAIN, 5_000, 50),
            new HardGraph(HardFamily.CLIQUES, 20_000, 30),
            new HardGraph(HardFamily.CORE, 100_000, 5));
    MarkdownTable table = new MarkdownTable("Graph", "Time");
    for (HardGraph graph :
        harness.choose(graphs, List.of(new HardGraph(HardFamily.RING, 100, 20)))) {
      Case subject =
          new Case(
              HardGraphBenchmark.class,
              Map.of("family", graph.family(), "nodes", graph.nodes(), "degree", graph.degree()));
      table.row(
          graph.family().label(graph.nodes(), graph.degree()),
          time(harness.time(subject, "exact", Effort.SLOW)));
    }
    return new Findings(table);
  }

  static Findings growth(Harness harness) {
    RawResults results = harness.results();
    MarkdownTable table =
        new MarkdownTable("Graph", "Job", "Time", "With four times the links", "Growth");
    for (String name : results.namesBefore("|small")) {
      String[] graphAndJob = name.split("\\|", 2);
      Estimate small = results.estimate(name + "|small");
      Estimate large = results.estimate(name + "|large");
      table.row(graphAndJob[0], graphAndJob[1], time(small), time(large), times(large.over(small)));
    }
    return new Findings(table);
  }

  static Findings paths(Harness harness) {
    MarkdownTable table =
        new MarkdownTable("Graph", "JGraphT's fastest flow", "Its time", "Menger", "Speed-up");
    BarChart chart =
        new BarChart("Disjoint paths between two nodes", "Menger", "JGraphT's fastest");
    for (Input input : inputs(harness, 1_000, new Input(GraphFamily.REGULAR, 100, 21))) {
      Case subject = input.of(DisjointPathsBenchmark.class);
      Map<MaxFlow, Estimate> peers = new EnumMap<>(MaxFlow.class);
      for (MaxFlow algorithm : MaxFlow.values()) {
        peers.put(
            algorithm,
            harness.time(subject.with("algorithm", algorithm), "jgrapht", Effort.STEADY));
      }
      Map.Entry<MaxFlow, Estimate> fastest =
          Collections.min(
              peers.entrySet(),
              Map.Entry.comparingByValue(Comparator.comparingDouble(Estimate::value)));
      Estimate peer = fastest.getValue();
      Estimate menger = harness.time(subject, "menger", Effort.STEADY);
      table.row(
          input.label(),
          name(fastest.getKey()),
          time(peer),
          time(menger),
          times(peer.over(menger)));
      chart.add(input.label(), menger, peer);
    }
    return new Findings(table, chart);
  }

  static Findings pathNumber(Harness harness) {
    MarkdownTable table =
        new MarkdownTable(
            "Graph",
            "All pairs",
            "From scratch",
            "Speed-up",
            "Incremental check",
            "Speed-up",
            "Allocated",
            "Check and store");
    BarChart chart =
        new BarChart(
            "Checking one list of neighbours", "Incremental check", "From scratch", "All pairs");
    for (Input input :
        inputs(
            harness,
            100,
            new Input(GraphFamily.REGULAR, 100, 11),
            new Input(GraphFamily.REGULAR, 30, 3))) {
      Case subject = input.of(PathNumberBenchmark.class);
      Estimate peer =
          harness.time(subject, "allPairs", input.nodes() < 100 ? Effort.SLOW : Effort.ONCE);
      Estimate scratch = harness.time(subject, "fromScratch", Effort.STEADY);
      Score check = harness.measure(subject, "check", Effort.STEADY);
      Estimate whole = harness.time(subject, "wholeDiscovery", Effort.STEADY);
      int tuples = input.family().graph(input.nodes(), input.degree()).vertexCount();
      String label = input.label();
      table.row(
          label,
          time(peer),
          time(scratch),
          times(peer.over(scratch)),
          time(check.nanos()),
          times(peer.over(check.nanos())),
          bytes(check.bytes()),
          time(whole.per(tuples)));
      chart.add(label, check.nanos(), scratch, peer);
    }
    return new Findings(table, chart);
  }
}
