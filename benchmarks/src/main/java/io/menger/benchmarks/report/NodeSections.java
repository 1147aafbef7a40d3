package io.menger.benchmarks.report;

import static io.menger.benchmarks.report.Figures.bytes;
import static io.menger.benchmarks.report.Figures.count;
import static io.menger.benchmarks.report.Figures.number;
import static io.menger.benchmarks.report.Figures.times;

import io.menger.benchmarks.report.Findings.Headline;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The sections on the speed and memory of whole nodes. */
final class NodeSections {
  /** One payload size, and how many broadcasts are under way at once. */
  private record Load(String size, int bytes, int underWay, String nodes) {
    String name(String network, String figure) {
      return bytes + "x" + underWay + " " + network + " " + figure;
    }
  }

  private static final Load KILOBYTE = new Load("1 KB", 1_024, 256, "ten");
  private static final List<Load> USUAL =
      List.of(
          new Load("16 bytes", 16, 256, "ten"), KILOBYTE, new Load("64 KB", 65_536, 64, "twelve"));
  private static final List<Load> HEAVY =
      List.of(new Load("16 bytes", 16, 16_384, "ten"), new Load("1 KB", 1_024, 4_096, "ten"));

  private NodeSections() {}

  static Findings network(Harness harness) {
    RawResults results = harness.results();
    Comparator<Load> bulkBesideFlood =
        Comparator.comparingDouble(load -> results.estimate(load.name("bulk", "of flood")).value());
    return new Findings(
        speeds(results, USUAL, "loaded p50", "loaded p99", "alone p50", "alone p99"),
        null,
        headline(results, "broadcast", "", KILOBYTE),
        headline(
            results,
            "bulk",
            " at its worst size against the flood",
            Collections.min(USUAL, bulkBesideFlood)),
        headline(
            results,
            "bulk",
            " at its best size against the flood",
            Collections.max(USUAL, bulkBesideFlood)));
  }

  /** A lone broadcast's latency does not depend on the load, so only the other table gives it. */
  static Findings heavyNetwork(Harness harness) {
    return new Findings(speeds(harness.results(), HEAVY, "loaded p50", "loaded p99"));
  }

  private static MarkdownTable speeds(RawResults results, List<Load> loads, String... latencies) {
    MarkdownTable table =
        new MarkdownTable(
            Stream.concat(
                    Stream.of("Payload", "Network", "Broadcasts a second", "Relative to the flood"),
                    Stream.of(latencies).map(latency -> "Latency " + latency + ", ms"))
                .toArray(String[]::new));
    for (Load load : loads) {
      for (String network : List.of("flood", "bare", "broadcast", "bulk", "JGroups")) {
        if (!results.has(load.name(network, "per second"))) {
          continue;
        }
        Stream<String> speed =
            Stream.of(
                load.size(),
                network,
                number(results.estimate(load.name(network, "per second"))),
                network.equals("flood")
                    ? ""
                    : times(results.estimate(load.name(network, "of flood"))));
        Stream<String> millis =
            Stream.of(latencies).map(name -> number(results.estimate(load.name(network, name))));
        table.row(Stream.concat(speed, millis).toArray(String[]::new));
      }
    }
    return table;
  }

  private static Headline headline(RawResults results, String protocol, String remark, Load load) {
    return new Headline(
        "`%s`%s: payloads of %s on %s nodes, with TLS and logs"
            .formatted(protocol, remark, load.size(), load.nodes()),
        "%s broadcasts a second; relative to a flood that tolerates no fault, %s"
            .formatted(
                number(results.estimate(load.name(protocol, "per second"))),
                times(results.estimate(load.name(protocol, "of flood")))));
  }

  static Findings memory(Harness harness) {
    RawResults results = harness.results();
    MarkdownTable table = new MarkdownTable("Case", "Broadcasts delivered", "Live heap");
    for (String node : List.of("source", "relay")) {
      for (String when : List.of("early", "late")) {
        table.row(
            "No liar, at a " + node,
            count(results.mean(when + " delivered")),
            bytes(results.mean(when + " " + node + " heap")));
      }
    }
    table.row(
        "A liar sends " + count(results.mean("flood messages")) + " small messages in a minute",
        count(results.mean("flood delivered")),
        bytes(results.mean("flood heap")));
    table.row(
        "A liar sends " + bytes(results.mean("large bytes")) + " in 512 KiB payloads in a minute",
        count(results.mean("large delivered")),
        bytes(results.mean("large heap")));
    return new Findings(table);
  }
}
