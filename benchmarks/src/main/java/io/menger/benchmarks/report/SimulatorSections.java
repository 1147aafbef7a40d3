package io.menger.benchmarks.report;

import static io.menger.benchmarks.report.Figures.time;
import static io.menger.benchmarks.report.Figures.times;

import io.menger.benchmarks.DiscoveryBenchmark;
import io.menger.benchmarks.FloodBenchmark;
import io.menger.benchmarks.HittingBenchmark;
import io.menger.benchmarks.report.Harness.Case;
import io.menger.benchmarks.report.Harness.Effort;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The sections about Explorer's searches, the simulator and whole runs. */
final class SimulatorSections {
  private static final int LARGEST_K_OF_PLAIN_SEARCH = 5;

  private record Discovery(int nodes, int k, String adversary) {}

  /** The garbage collector that {@code ./menger} uses. */
  private static final String COLLECTOR = "-XX:+UseParallelGC";

  private SimulatorSections() {}

  static Findings hitting(Harness harness) {
    MarkdownTable table =
        new MarkdownTable(
            "Relay sets", "Keep", "Confirm", "Shrink", "Packing", "Textbook search", "Speed-up");
    BarChart chart = new BarChart("Explorer's searches", "Keep", "Confirm", "Shrink");
    for (String origin : List.of("RECORDED", "HARD")) {
      for (int k : harness.choose(List.of(1, 2, 3, 5, 10), List.of(2))) {
        Case subject = new Case(HittingBenchmark.class, Map.of("origin", origin, "k", k));
        Estimate[] nanos =
            Stream.of("keep", "confirm", "shrink")
                .map(method -> harness.time(subject, method, Effort.STEADY))
                .toArray(Estimate[]::new);
        Estimate packing = harness.time(subject, "packing", Effort.STEADY);
        Estimate plain =
            k <= LARGEST_K_OF_PLAIN_SEARCH ? harness.time(subject, "plain", Effort.STEADY) : null;
        String label = origin.toLowerCase(Locale.ROOT) + ", k=" + k;
        table.row(
            label,
            time(nanos[0]),
            time(nanos[1]),
            time(nanos[2]),
            time(packing),
            plain == null ? "not run" : time(plain),
            plain == null ? "" : times(plain.over(Estimate.sum(nanos))));
        chart.add(label, nanos);
      }
    }
    return new Findings(table, chart);
  }

  static Findings simulator(Harness harness) {
    MarkdownTable table =
        new MarkdownTable(
            "Nodes and scheduler",
            "Simulator",
            "Bare loop",
            "Simulator, relative to the loop",
            "Packed ints");
    BarChart chart = new BarChart("One delivery", "Simulator", "Bare loop", "Packed ints");
    for (int nodes : harness.choose(List.of(100, 1_000), List.of(20))) {
      double deliveries = (double) FloodBenchmark.deliveries(nodes);
      Effort effort = nodes < 1_000 ? Effort.SETTLED : Effort.SLOW;
      for (String scheduler : List.of("rounds", "random")) {
        Case subject = flood(nodes, scheduler);
        Estimate bare = harness.time(subject, "bare", effort).per(deliveries);
        Estimate simulated = harness.time(subject, "simulated", effort).per(deliveries);
        Estimate packed = harness.time(subject, "packed", Effort.STEADY).per(deliveries);
        String label = String.format(Locale.ROOT, "n=%,d, %s", nodes, scheduler);
        table.row(label, time(simulated), time(bare), times(simulated.over(bare)), time(packed));
        chart.add(label, simulated, bare, packed);
      }
    }
    return new Findings(table, chart);
  }

  private static String heapFor(int nodes) {
    return nodes < 1_000 ? "512m" : "2g";
  }

  private static Case flood(int nodes, String scheduler) {
    return new Case(FloodBenchmark.class, Map.of("nodes", nodes, "scheduler", scheduler))
        .withJvm(heapFor(nodes), COLLECTOR);
  }

  static Findings discovery(Harness harness) {
    MarkdownTable table =
        new MarkdownTable(
            "Protocol, size and adversary",
            "Messages",
            "Time",
            "Per message",
            "Relative to an empty delivery");
    BarChart chart = new BarChart("Whole discoveries", "detector", "explorer");
    Map<Integer, Estimate> noOps = new HashMap<>();
    List<Discovery> runs =
        harness.choose(
            List.of(
                new Discovery(100, 1, "none"),
                new Discovery(100, 2, "forge"),
                new Discovery(100, 5, "forge"),
                new Discovery(1_000, 2, "none"),
                new Discovery(1_000, 2, "forge")),
            List.of(new Discovery(12, 1, "forge")));
    for (Discovery run : runs) {
      Estimate noOp =
          noOps.computeIfAbsent(
              run.nodes(),
              n ->
                  harness
                      .time(flood(n, "random"), "simulated", Effort.SLOW)
                      .per((double) FloodBenchmark.deliveries(n)));
      String label =
          String.format(Locale.ROOT, "n=%,d, k=%d, %s", run.nodes(), run.k(), run.adversary());
      Estimate[] nanos = new Estimate[2];
      List<String> protocols = List.of("detector", "explorer");
      for (int i = 0; i < nanos.length; i++) {
        String protocol = protocols.get(i);
        Case subject =
            new Case(
                DiscoveryBenchmark.class,
                Map.of(
                    "protocol",
                    protocol,
                    "nodes",
                    run.nodes(),
                    "k",
                    run.k(),
                    "adversary",
                    run.adversary()));
        nanos[i] =
            harness.time(
                subject.withJvm(heapFor(run.nodes()), COLLECTOR),
                "discover",
                run.nodes() < 1_000 ? Effort.SLOW : Effort.ONCE);
        String counted = protocol + ", " + label + " messages";
        harness.countOnce(
            counted,
            results ->
                results.add(
                    counted,
                    (double)
                        DiscoveryBenchmark.verifiedMessages(
                            protocol, run.nodes(), run.k(), run.adversary())));
        double messages = harness.results().mean(counted);
        Estimate each = nanos[i].per(messages);
        table.row(
            protocol + ", " + label,
            Figures.count(messages),
            time(nanos[i]),
            time(each),
            times(each.over(noOp)));
      }
      chart.add(label, nanos);
    }
    return new Findings(table, chart);
  }
}
