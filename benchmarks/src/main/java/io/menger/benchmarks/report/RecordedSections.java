package io.menger.benchmarks.report;

import static io.menger.benchmarks.report.Figures.count;
import static io.menger.benchmarks.report.Figures.number;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The sections whose samples come from the programs that {@code benchmarks/record} runs. */
final class RecordedSections {
  private static final int HEADLINE_BYTES = 1024;
  private static final List<String> MODES = List.of("FIXED", "CHURN", "PORTS", "RESTARTS");

  private RecordedSections() {}

  static Findings network(Harness harness) {
    RawResults results = harness.results();
    MarkdownTable table =
        new MarkdownTable(
            "Bytes", "What", "Per second", "Of flood", "Loaded p50 / p99", "Alone p50 / p99");
    for (int bytes : List.of(16, HEADLINE_BYTES, 64 << 10)) {
      for (String what : List.of("flood", "broadcast", "node")) {
        String name = bytes + " " + what + " ";
        Function<String, String> latency =
            load ->
                number(results.estimate(name + load + " p50").value())
                    + " / "
                    + number(results.estimate(name + load + " p99").value());
        table.row(
            count(bytes),
            what,
            number(results.estimate(name + "per second")),
            what.equals("flood") ? "" : number(results.estimate(name + "of flood")),
            latency.apply("loaded"),
            latency.apply("alone"));
      }
    }
    Estimate node = results.estimate(HEADLINE_BYTES + " node of flood");
    Target target = Target.atLeast(0.5, "A whole node's share of the flood's throughput");
    target.observe("1 KB", node);
    return new Findings(table, null, List.of(target))
        .withHeadline(
            "Ten whole nodes over TLS, with their logs, 1 KB",
            "%s broadcasts a second: %s of a flood that tolerates no fault"
                .formatted(
                    number(results.estimate(HEADLINE_BYTES + " node per second").value()),
                    number(node.value())));
  }

  private static MarkdownTable comparison(RawResults results, String heading, String... subjects) {
    MarkdownTable table = new MarkdownTable(heading, "Per second", "Ratio");
    for (String subject : subjects) {
      table.row(
          subject,
          number(results.estimate(subject + " per second")),
          subject.equals(subjects[0]) ? "" : number(results.estimate(subject + " ratio")));
    }
    return table;
  }

  static Findings release(Harness harness) {
    Target target = Target.atLeast(1, "Throughput beside the last release");
    target.observe("1 KB", harness.results().estimate("this build ratio"));
    return new Findings(
        comparison(harness.results(), "Nodes", "last release", "this build"),
        null,
        List.of(target));
  }

  static Findings stores(Harness harness) {
    return new Findings(
        comparison(harness.results(), "Store", "files", "SQLite", "MVStore", "RocksDB"),
        null,
        List.of());
  }

  static Findings memory(Harness harness) {
    RawResults results = harness.results();
    Function<String, String> heap = name -> Figures.bytes(results.mean(name + " heap"));
    MarkdownTable table = new MarkdownTable("Case", "Broadcasts delivered", "Live heap");
    for (String node : List.of("source", "relay")) {
      for (String when : List.of("early", "late")) {
        table.row(
            "No liar, at a " + node,
            count(results.mean(when + " delivered")),
            heap.apply(when + " " + node));
      }
    }
    table.row(
        "A liar sends " + count(results.mean("flood messages")) + " small messages in a minute",
        count(results.mean("flood delivered")),
        heap.apply("flood"));
    table.row(
        "A liar sends "
            + Figures.bytes(results.mean("large bytes"))
            + " in 512 KiB payloads in a minute",
        count(results.mean("large delivered")),
        heap.apply("large"));
    return new Findings(table, null, List.of());
  }

  static Findings soak(Harness harness) {
    RawResults results = harness.results();
    MarkdownTable table =
        new MarkdownTable(
            "Protocol",
            "Fixed graph",
            "`--churn`",
            "`--ports`",
            "`--restarts`",
            "Violated",
            "Undecided");
    List<String> protocols =
        List.of(
            "explorer",
            "detector",
            "composed",
            "broadcast",
            "bulk",
            "bracha",
            "bracha-bulk",
            "routes",
            "dolev");
    List<String> undecided = new ArrayList<>();
    for (String protocol : protocols) {
      if (total(results, List.of(protocol), "runs") == 0) {
        continue;
      }
      List<String> row = new ArrayList<>(List.of("`" + protocol + "`"));
      MODES.stream()
          .map(mode -> protocol + " " + mode + " runs")
          .forEach(name -> row.add(results.has(name) ? count(results.mean(name)) : ""));
      row.add(count(total(results, List.of(protocol), "violated")));
      row.add(count(total(results, List.of(protocol), "undecided")));
      table.row(row.toArray(String[]::new));
      if (total(results, List.of(protocol), "undecided") > 0) {
        undecided.add("`" + protocol + "`");
      }
    }
    return new Findings(table, null, List.of())
        .withHeadline(
            "[Seeded attacks](docs/measurements/attacks.md#soak-of-every-protocol) at the connectivity bound",
            "%s runs: %s violated, and %s undecided%s"
                .formatted(
                    count(total(results, protocols, "runs")),
                    count(total(results, protocols, "violated")),
                    count(total(results, protocols, "undecided")),
                    undecided.isEmpty() ? "" : ", all of " + String.join(" or ", undecided)));
  }

  static Findings restartSoak(Harness harness) {
    return counts(
        harness,
        "[The broadcast](docs/measurements/attacks.md#soak-of-the-broadcast) with restarts, liars and small limits");
  }

  /** Lists a soak's counts, among which are its runs and how many failed. */
  static Findings counts(Harness harness, String headline) {
    RawResults results = harness.results();
    MarkdownTable table = new MarkdownTable("Runs", "Count");
    results
        .names()
        .forEach(name -> table.row(name.equals("runs") ? "all" : name, count(results.mean(name))));
    return new Findings(table, null, List.of())
        .withHeadline(
            headline,
            "%s runs: %s failed"
                .formatted(count(results.mean("runs")), count(results.mean("failed"))));
  }

  private static double total(RawResults results, List<String> protocols, String figure) {
    return protocols.stream()
        .flatMap(protocol -> MODES.stream().map(mode -> protocol + " " + mode + " " + figure))
        .filter(results::has)
        .mapToDouble(results::mean)
        .sum();
  }
}
