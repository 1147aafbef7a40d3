package io.menger.benchmarks.report;

import static io.menger.benchmarks.report.Figures.bytes;
import static io.menger.benchmarks.report.Figures.count;
import static io.menger.benchmarks.report.Figures.number;
import static io.menger.benchmarks.report.Figures.times;

import io.menger.benchmarks.node.BulkUnderAttack;
import java.util.List;

/** The sections on naming liars, and on speed and memory under attack. */
final class AttackSections {
  private AttackSections() {}

  static Findings blameShares(Harness harness) {
    RawResults results = harness.results();
    MarkdownTable table =
        new MarkdownTable("Attack", "Liars", "Named by every correct node", "By at least one");
    for (String attack : results.namesBefore(" liars")) {
      table.row(
          "`" + attack + "`",
          count(results.mean(attack + " liars")),
          count(results.mean(attack + " everywhere")),
          count(results.mean(attack + " somewhere")));
    }
    return new Findings(table);
  }

  static Findings blameCost(Harness harness) {
    RawResults results = harness.results();
    MarkdownTable table =
        new MarkdownTable(
            "Protocol and adversary",
            "Messages with blame off",
            "With blame on",
            "Time with blame on, relative to off");
    for (String run : results.namesBefore(" off")) {
      table.row(
          run.replace(" ", ", "),
          count(results.mean(run + " off")),
          count(results.mean(run + " on")),
          run.endsWith(" none") ? times(results.estimate(run.replace(" none", " time"))) : "");
    }
    return new Findings(table);
  }

  static Findings blameNodes(Harness harness) {
    RawResults results = harness.results();
    MarkdownTable table =
        new MarkdownTable(
            "Blame",
            "Until all have named the liar, ms",
            "Broadcasts a second, liar silent",
            "Liar forging",
            "Forging, relative to silent");
    for (String blame : List.of("on", "off")) {
      table.row(
          blame,
          blame.equals("on") ? number(results.estimate("named after, ms")) : "",
          number(results.estimate(blame + " silent")),
          number(results.estimate(blame + " flooded")),
          times(results.estimate(blame + " ratio")));
    }
    return new Findings(table);
  }

  static Findings bulk(Harness harness) {
    RawResults results = harness.results();
    MarkdownTable table =
        new MarkdownTable("Attack", "Relative throughput at 16 bytes", "At 64 KB");
    for (String attack : BulkUnderAttack.ATTACKS) {
      table.row(
          "`" + attack + "`",
          times(results.estimate("16 " + attack)),
          times(results.estimate("65536 " + attack)));
    }
    return new Findings(table);
  }

  static Findings limitNodes(Harness harness) {
    RawResults results = harness.results();
    MarkdownTable table =
        new MarkdownTable(
            "Protocol", "Broadcasts that all delivered", "Copies dropped", "Largest live heap");
    for (String protocol : List.of("broadcast", "bulk")) {
      table.row(
          "`" + protocol + "`",
          count(results.mean(protocol + " delivered")),
          count(results.mean(protocol + " dropped")),
          bytes(results.mean(protocol + " heap")));
    }
    return new Findings(table);
  }

  static Findings slowestStep(Harness harness) {
    RawResults results = harness.results();
    MarkdownTable table =
        new MarkdownTable("Attack", "Slowest step, ms", "Relative to a whole discovery");
    for (String attack : results.namesBefore("|ms")) {
      table.row(
          attack,
          number(results.estimate(attack + "|ms")),
          times(results.estimate(attack + "|ratio")));
    }
    return new Findings(table);
  }
}
