package io.menger.benchmarks.report;

import static io.menger.benchmarks.report.Figures.number;

import io.menger.api.Payload;
import io.menger.benchmarks.report.Findings.Headline;
import io.menger.core.generator.Generators;
import io.menger.core.scenario.Scenario;
import io.menger.core.simulation.Outcome;
import io.menger.core.simulation.Simulator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The sections that count a broadcast's messages and bytes. They time nothing. */
final class CostSections {
  private static final List<String> SUBJECTS = List.of("broadcast", "impatient", "dolev");
  private static final int DOLEV_STEPS = 300_000;
  private static final int HEADLINE_K = 3;
  private static final int STREAM_PAYLOADS = 60;

  private CostSections() {}

  private static Scenario.Builder regular(int nodes, int k, int seed) {
    return Scenario.on(
            Generators.topology("regular:n=%s,d=%s,seed=%s".formatted(nodes, 2 * k + 1, seed)))
        .k(k)
        .seed(seed)
        .scheduler("rounds");
  }

  private static void addCost(RawResults results, String name, Outcome run) {
    if (run.verdict().violation().isPresent()) {
      throw new IllegalStateException(name + ": " + run.verdict());
    }
    results.add(name + " messages", (double) run.cost().messages());
    results.add(name + " links", run.topology().edgeCount());
    results.add(name + " bytes", (double) run.cost().bytes());
    results.add(name + " rounds", (double) run.cost().rounds());
    results.add(name + " finished", run.isQuiet() ? 1 : 0);
  }

  private static Estimate perLink(RawResults results, String name) {
    return results.estimate(name + " messages").per(results.mean(name + " links"));
  }

  static Findings oneBroadcast(Harness harness) {
    MarkdownTable table =
        new MarkdownTable(
            "k", "Protocol", "Messages per link", "Lower bound", "Bytes in all", "Rounds");
    RawResults results = harness.results();
    for (int k : harness.choose(IntStream.rangeClosed(1, 10).toArray(), new int[] {HEADLINE_K})) {
      harness.countOnce("k=" + k + " dolev messages", any -> countBroadcasts(harness, k));
      for (String subject : SUBJECTS) {
        String name = "k=" + k + " " + subject;
        table.row(
            "" + k,
            subject.equals("impatient") ? "`broadcast`, `patience=0`" : "`" + subject + "`",
            number(perLink(results, name)),
            subject.equals("broadcast") ? number(2.0 * (k + 1) / (2 * k + 1)) : "",
            number(results.estimate(name + " bytes")),
            number(results.estimate(name + " rounds")));
      }
    }
    return new Findings(
        table,
        null,
        new Headline(
            "One simulated broadcast among 100 nodes, of which " + HEADLINE_K + " stay silent",
            "%s messages per link, where Dolev's protocol with its known optimisations sends %s"
                .formatted(
                    number(perLink(results, "k=" + HEADLINE_K + " broadcast")),
                    number(perLink(results, "k=" + HEADLINE_K + " dolev")))));
  }

  private static void countBroadcasts(Harness harness, int k) {
    Simulator simulator = Simulator.create();
    for (int seed = 1; seed <= harness.choose(10, 1); seed++) {
      for (String subject : SUBJECTS) {
        Scenario.Builder run = regular(harness.choose(100, 12), k, seed).adversary("silent");
        if (subject.equals("impatient")) {
          run.protocol("broadcast").set("patience", "0");
        } else {
          run.protocol(subject);
        }
        addCost(harness.results(), "k=" + k + " " + subject, simulator.run(run.build()));
      }
    }
  }

  static Findings fakeClaim(Harness harness) {
    MarkdownTable table = new MarkdownTable("Protocol", "Messages per link", "The run");
    for (String protocol : List.of("broadcast", "dolev")) {
      Scenario run =
          regular(harness.choose(100, 12), 2, 1)
              .protocol(protocol)
              .adversary("fake-nodes")
              .set("fakes", "1")
              .maxSteps(harness.choose(DOLEV_STEPS, 1000))
              .build();
      harness.countOnce(
          protocol + " messages",
          results -> addCost(results, protocol, Simulator.create().run(run)));
      boolean finished = harness.results().mean(protocol + " finished") > 0;
      table.row(
          "`" + protocol + "`",
          number(perLink(harness.results(), protocol)),
          finished ? "ends" : "is stopped at its limit of steps");
    }
    return new Findings(
        table,
        null,
        new Headline(
            "One simulated broadcast among 100 nodes, of which 2 invent a node",
            "%s messages per link, where Dolev's protocol has sent %s when it is stopped"
                .formatted(
                    number(perLink(harness.results(), "broadcast")),
                    number(perLink(harness.results(), "dolev")))));
  }

  static Findings copies(Harness harness) {
    MarkdownTable table =
        new MarkdownTable("Adversary", "`broadcast`, 16 KB", "`bulk`, 16 KB", "`bulk`, 256 KB");
    List<String> onBodies = List.of("withhold", "wrong-bodies", "just-in-time");
    for (String adversary :
        Stream.concat(Stream.of("none", "silent", "forge"), onBodies.stream()).toList()) {
      table.row(
          "`" + adversary + "`",
          onBodies.contains(adversary) ? "" : copiesPerNode(harness, "broadcast", 16, adversary),
          copiesPerNode(harness, "bulk", 16, adversary),
          copiesPerNode(harness, "bulk", 256, adversary));
    }
    return new Findings(table);
  }

  private static String copiesPerNode(
      Harness harness, String protocol, int kilobytes, String adversary) {
    String name = protocol + " " + kilobytes + " " + adversary;
    harness.countOnce(name, any -> countCopies(harness, name, protocol, kilobytes, adversary));
    return number(harness.results().estimate(name));
  }

  private static void countCopies(
      Harness harness, String name, String protocol, int kilobytes, String adversary) {
    int bytes = kilobytes << harness.choose(10, 4);
    List<Payload> stream =
        IntStream.range(0, harness.choose(STREAM_PAYLOADS, 2))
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
                  .protocol(protocol)
                  .adversary(adversary)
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
}
