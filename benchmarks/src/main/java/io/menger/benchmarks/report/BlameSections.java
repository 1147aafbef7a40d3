package io.menger.benchmarks.report;

import static io.menger.benchmarks.report.Figures.count;
import static io.menger.benchmarks.report.Figures.number;

import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The sections on naming liars. {@code benchmarks/record} measures them all. */
final class BlameSections {
  /** What the rule's design found by watching runs of an Explorer that ignored nobody. */
  private static final Map<String, Integer> MODELLED =
      Map.of("forge", 240, "equivocate", 172, "twins", 170, "chaos", 83);

  private static final String LIARS = " liars";

  private BlameSections() {}

  static Findings shares(Harness harness) {
    RawResults results = harness.results();
    MarkdownTable table =
        new MarkdownTable("Attack", "Liars", "Named by all", "In the model", "Named by some");
    for (String name : results.names()) {
      if (name.endsWith(LIARS)) {
        String attack = name.substring(0, name.length() - LIARS.length());
        table.row(
            "`" + attack + "`",
            count(results.mean(name)),
            count(results.mean(attack + " everywhere")),
            Objects.toString(MODELLED.get(attack), ""),
            count(results.mean(attack + " somewhere")));
      }
    }
    return new Findings(table, null, List.of());
  }

  static Findings cost(Harness harness) {
    RawResults results = harness.results();
    MarkdownTable table =
        new MarkdownTable("Run", "Messages, blame off", "Blame on", "Time, on over off");
    Target time = Target.atMost(1.05, "Time with blame and no liar, over that without blame");
    for (String run :
        List.of("explorer none", "broadcast none", "explorer silent", "explorer forge")) {
      String protocol = run.substring(0, run.indexOf(' '));
      String ratio = "";
      if (run.endsWith("none")) {
        ratio = number(results.estimate(protocol + " time"));
        time.observe(protocol, results.estimate(protocol + " time"));
      }
      table.row(
          run.replace(" ", ", "),
          count(results.mean(run + " off")),
          count(results.mean(run + " on")),
          ratio);
    }
    Target messages =
        Target.atMost(1.2, "Messages with named forgers, over those with silent nodes");
    messages.observe(
        "n=100, k=2", results.mean("explorer forge on") / results.mean("explorer silent off"));
    return new Findings(table, null, List.of(messages, time));
  }

  static Findings nodes(Harness harness) {
    RawResults results = harness.results();
    MarkdownTable table =
        new MarkdownTable(
            "Blame", "Named by all after, ms", "Per second, silent", "Flooded", "Ratio");
    for (String blame : List.of("on", "off")) {
      table.row(
          blame,
          blame.equals("on") ? number(results.estimate("named after, ms")) : "",
          number(results.estimate(blame + " silent")),
          number(results.estimate(blame + " flooded")),
          number(results.estimate(blame + " ratio")));
    }
    Target target =
        Target.atLeast(0.8, "Throughput with a flooding forger, over that with a silent node");
    target.observe("blame on", results.estimate("on ratio"));
    return new Findings(table, null, List.of(target));
  }

  static Findings soak(Harness harness) {
    return RecordedSections.counts(
        harness,
        "[Naming liars](docs/measurements/attacks.md#soak-of-blame), with every adversary, churn and restarts");
  }
}
