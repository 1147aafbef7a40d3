package io.menger.benchmarks.report;

import io.menger.core.generator.Generators;
import io.menger.core.scenario.Scenario;
import io.menger.core.simulation.Outcome;
import io.menger.core.simulation.Simulator;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The sections that count a broadcast's messages, beside Dolev's. They time nothing. */
final class CostSections {
  private static final List<String> SUBJECTS = List.of("broadcast", "impatient", "dolev");
  private static final int DOLEV_STEPS = 300_000;
  private static final int HEADLINE_K = 3;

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
        new MarkdownTable("k", "Floor", "Messages per link", "Bytes in all", "Rounds");
    RawResults results = harness.results();
    for (int k = harness.choose(1, HEADLINE_K); k <= harness.choose(10, HEADLINE_K); k++) {
      int liars = k;
      String prefix = "k=" + k + " ";
      harness.countOnce(prefix + "dolev messages", any -> countBroadcasts(harness, liars));
      Function<Function<String, String>, String> cell =
          figure ->
              SUBJECTS.stream().map(prefix::concat).map(figure).collect(Collectors.joining(" / "));
      table.row(
          "" + k,
          Figures.number(2.0 * (k + 1) / (2 * k + 1)),
          cell.apply(name -> Figures.number(perLink(results, name))),
          cell.apply(name -> Figures.count(results.mean(name + " bytes"))),
          cell.apply(name -> Figures.number(results.mean(name + " rounds"))));
    }
    return new Findings(table, null, List.of())
        .withHeadline(
            "One broadcast, 100 nodes, k=" + HEADLINE_K,
            "%s messages per link, where the tuned Dolev needs %s"
                .formatted(
                    Figures.number(perLink(results, "k=" + HEADLINE_K + " broadcast").value()),
                    Figures.number(perLink(results, "k=" + HEADLINE_K + " dolev").value())));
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
    List<String> costs = new ArrayList<>();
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
      costs.add(Figures.number(perLink(harness.results(), protocol)));
      boolean finished = harness.results().mean(protocol + " finished") > 0;
      table.row(
          "`" + protocol + "`",
          costs.get(costs.size() - 1),
          finished ? "ends" : "is stopped by its budget");
    }
    return new Findings(table, null, List.of())
        .withHeadline(
            "One broadcast and one fake claim, k=2",
            "%s messages per link, where Dolev is stopped at %s"
                .formatted(costs.get(0), costs.get(1)));
  }
}
