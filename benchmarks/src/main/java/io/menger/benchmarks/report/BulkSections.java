package io.menger.benchmarks.report;

import static io.menger.benchmarks.report.Figures.count;
import static io.menger.benchmarks.report.Figures.number;
import static java.util.Objects.requireNonNull;

import io.menger.api.Payload;
import io.menger.benchmarks.node.BulkUnderAttack;
import io.menger.core.generator.Generators;
import io.menger.core.scenario.Scenario;
import io.menger.core.simulation.Outcome;
import io.menger.core.simulation.Simulator;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** The sections on {@code bulk}. */
final class BulkSections {
  private static final List<String> LOADS =
      List.of("16x256", "16x16384", "1024x256", "1024x4096", "65536x64");
  private static final List<String> LIARS =
      List.of("none", "silent", "forge", "withhold", "wrong-bodies", "just-in-time");
  private static final int STREAM = 60;

  private BulkSections() {}

  static Findings copies(Harness harness) {
    RawResults results = harness.results();
    MarkdownTable table =
        new MarkdownTable("Adversary", "`broadcast`, 16 KB", "`bulk`, 16 KB", "`bulk`, 256 KB");
    Target honest = Target.atMost(1.2, "Copies per node with no liar");
    Target attacked = Target.atMost(2, "Copies per node with silent or forging liars");
    for (String adversary : LIARS) {
      List<String> row = new ArrayList<>(List.of("`" + adversary + "`"));
      for (String subject : List.of("broadcast 16", "bulk 16", "bulk 256")) {
        String name = subject + " " + adversary;
        boolean isBulk = subject.startsWith("bulk");
        if (!isBulk && LIARS.indexOf(adversary) > 2) {
          row.add("");
          continue;
        }
        harness.countOnce(name, any -> countCopies(harness, name));
        row.add(number(results.estimate(name)));
        if (isBulk && LIARS.indexOf(adversary) <= 2) {
          (adversary.equals("none") ? honest : attacked)
              .observe(
                  subject.substring("bulk ".length()) + " KB, " + adversary,
                  results.estimate(name));
        }
      }
      table.row(row.toArray(String[]::new));
    }
    return new Findings(table, null, List.of(honest, attacked));
  }

  /** The name is the protocol, the payloads' KB and the adversary. */
  private static void countCopies(Harness harness, String name) {
    String[] words = name.split(" ", -1);
    int bytes = Integer.parseInt(words[1]) << harness.choose(10, 4);
    List<Payload> stream =
        IntStream.range(0, harness.choose(STREAM, 2))
            .mapToObj(i -> Payload.of(String.format(Locale.ROOT, "%08d", i).repeat(bytes / 8)))
            .toList();
    Simulator simulator = Simulator.create();
    for (int seed = 1; seed <= harness.choose(5, 1); seed++) {
      Outcome run =
          simulator.run(
              Scenario.on(
                      Generators.topology(
                          "regular:n=" + harness.choose(40, 8) + ",d=5,seed=" + seed))
                  .k(2)
                  .seed(seed)
                  .protocol(words[0])
                  .adversary(words[2])
                  .payloads(stream)
                  .build());
      if (!run.verdict().holds()) {
        throw new IllegalStateException(name + ": " + run.verdict());
      }
      harness
          .results()
          .add(name, (double) run.cost().bytes() / stream.size() / bytes / run.correct().size());
    }
  }

  static Findings network(Harness harness) {
    RawResults results = harness.results();
    MarkdownTable table =
        new MarkdownTable("Bytes", "Under way", "What", "Per second", "Of flood", "Alone p50");
    Map<String, Target> throughput = new LinkedHashMap<>();
    throughput.put("16", Target.atLeast(2, "Times the flood's throughput, 16 bytes"));
    throughput.put("1024", Target.atLeast(1, "Times the flood's throughput, 1 KB"));
    throughput.put("65536", Target.atLeast(2, "Times the flood's throughput, 64 KB"));
    Target latency = Target.atMost(1.5, "A lone payload's median latency, times `broadcast`'s");
    for (String load : LOADS) {
      String[] parts = load.split("x", 2);
      String bytes = count(Integer.parseInt(parts[0]));
      String underWay = count(Integer.parseInt(parts[1]));
      for (String what : List.of("flood", "broadcast", "bulk", "JGroups")) {
        String name = load + " " + what;
        table.row(
            bytes,
            underWay,
            what,
            number(results.estimate(name + " per second").value()),
            what.equals("flood") ? "" : number(results.estimate(name + " of flood")),
            number(results.estimate(name + " alone p50").value()));
      }
      requireNonNull(throughput.get(parts[0]))
          .observe(underWay + " under way", results.estimate(load + " bulk of flood"));
      latency.observe(
          bytes + " bytes",
          results
              .estimate(load + " bulk alone p50")
              .over(results.estimate(load + " broadcast alone p50")));
    }
    List<Target> targets = new ArrayList<>(throughput.values());
    targets.add(latency);
    return new Findings(table, null, targets)
        .withHeadline(
            "Twelve whole nodes with [`bulk`](docs/reference/bulk.md), 64 KB",
            "%s broadcasts a second: %s times the flood"
                .formatted(
                    number(results.estimate("65536x64 bulk per second").value()),
                    number(results.estimate("65536x64 bulk of flood").value())));
  }

  static Findings attacks(Harness harness) {
    MarkdownTable table = new MarkdownTable("Attack", "16 bytes", "64 KB");
    Target target = Target.atLeast(0.5, "Share of the fault-free throughput");
    for (String attack : BulkUnderAttack.ATTACKS) {
      List<String> row = new ArrayList<>(List.of("`" + attack + "`"));
      for (int bytes : BulkUnderAttack.SIZES) {
        Estimate share = harness.results().estimate(bytes + " " + attack);
        row.add(number(share));
        target.observe(attack + ", " + count(bytes) + " bytes", share);
      }
      table.row(row.toArray(String[]::new));
    }
    return new Findings(table, null, List.of(target));
  }

  static Findings soak(Harness harness) {
    return RecordedSections.counts(
        harness, "[`bulk`](docs/measurements/attacks.md#soak-of-bulk), likewise");
  }
}
