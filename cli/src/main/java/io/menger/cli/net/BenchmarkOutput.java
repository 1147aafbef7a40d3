package io.menger.cli.net;

import io.menger.cli.common.Json;
import io.menger.cli.common.Terminal;
import io.menger.lab.throughput.NetworkBenchmark;
import java.util.List;
import java.util.Locale;

/** Prints what {@code cluster --benchmark} measured. */
final class BenchmarkOutput {
  private static final String ROW = "%7s  %-9s  %9s  %8s  %15s  %15s";

  private BenchmarkOutput() {}

  static void printTable(Terminal terminal, List<NetworkBenchmark.Row> rows) {
    terminal.print(
        ROW.formatted("Bytes", "What", "Per s", "Of flood", "Loaded p50/p99", "Alone p50/p99"));
    for (NetworkBenchmark.Row row : rows) {
      terminal.print(
          ROW.formatted(
              row.bytes(),
              row.what(),
              String.format(Locale.ROOT, "%,.0f", row.loaded().perSecond()),
              String.format(Locale.ROOT, "%.2f", row.ofFlood()),
              latency(row.loaded()),
              latency(row.alone())));
    }
    terminal.print("Latency is in milliseconds, until the last node delivers.");
  }

  private static String latency(NetworkBenchmark.Figures figures) {
    return String.format(Locale.ROOT, "%.2f / %.2f", figures.medianMillis(), figures.p99Millis());
  }

  static void printJson(Terminal terminal, List<NetworkBenchmark.Row> rows) {
    Json.print(terminal, Json.result().putPOJO("rows", rows));
  }
}
