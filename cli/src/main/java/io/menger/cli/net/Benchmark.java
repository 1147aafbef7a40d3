package io.menger.cli.net;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.menger.api.BadInputException;
import io.menger.cli.Json;
import io.menger.cli.Terminal;
import io.menger.core.scenario.Setup;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** {@code cluster --benchmark}: the broadcast beside a plain flood, on one transport in one run. */
final class Benchmark {
  private static final List<Integer> SIZES = List.of(16, 1 << 10, 64 << 10);
  private static final int BYTES_UNDER_WAY = 4 << 20;
  private static final double MAX_SECONDS = 600;

  /** The rigs take turns this often, so that a slow spell of the machine hits all of them. */
  private static final int REPEATS = 3;

  private static final String ROW = "%7s  %-9s  %9s  %8s  %15s  %15s";

  private final Terminal terminal;
  private final Setup<?> setup;
  private final Setup<?> inMemory;
  private final double seconds;

  private record Subject(String name, Rig rig, LoadMeter meter) {}

  private record Row(
      int bytes, String name, double ratio, LoadMeter.Figures loaded, LoadMeter.Figures alone) {}

  /** Prepares the benchmark; {@code inMemory} is the setup for the broadcast that has no disk. */
  Benchmark(Terminal terminal, Setup<?> setup, Setup<?> inMemory, double seconds) {
    if (!(seconds > 0 && seconds <= MAX_SECONDS)) {
      throw new BadInputException("--benchmark takes a number of seconds above 0 and up to 600");
    }
    this.terminal = terminal;
    this.setup = setup;
    this.inMemory = inMemory;
    this.seconds = seconds;
  }

  void print(boolean json) throws InterruptedException, IOException {
    // The nodes' links coming and going are no news here.
    System.getProperties()
        .putIfAbsent("org.slf4j.simpleLogger.log.io.menger.transport.Node", "error");
    int nodes = setup.scenario().topology().nodes().size();
    List<LoadMeter> meters = Stream.generate(() -> new LoadMeter(nodes)).limit(3).toList();
    List<Row> rows = new ArrayList<>();
    try (Rig flood = new HostRig<>(new PlainFlood(), setup, meters.get(0));
        Rig broadcast = new HostRig<>(inMemory.protocol(), inMemory, meters.get(1));
        Rig node = new NodeRig(setup, meters.get(2))) {
      List<Subject> subjects =
          List.of(
              new Subject("flood", flood, meters.get(0)),
              new Subject("broadcast", broadcast, meters.get(1)),
              new Subject("node", node, meters.get(2)));
      for (int bytes : SIZES) {
        rows.addAll(measure(subjects, bytes));
      }
    }
    if (json) {
      printJson(rows);
    } else {
      printTable(rows);
    }
  }

  private List<Row> measure(List<Subject> subjects, int bytes) throws InterruptedException {
    int underWay = Math.min(LoadMeter.MAX_UNDER_WAY, BYTES_UNDER_WAY / bytes);
    Map<Subject, List<LoadMeter.Figures>> runs = new LinkedHashMap<>();
    for (Subject subject : subjects) {
      subject.meter().measure(subject.rig(), bytes, underWay, seconds); // Warms up.
      runs.put(subject, new ArrayList<>());
    }
    for (int i = 0; i < REPEATS; i++) {
      for (Map.Entry<Subject, List<LoadMeter.Figures>> run : runs.entrySet()) {
        run.getValue()
            .add(run.getKey().meter().measure(run.getKey().rig(), bytes, underWay, seconds));
      }
    }
    List<Row> rows = new ArrayList<>();
    for (Map.Entry<Subject, List<LoadMeter.Figures>> run : runs.entrySet()) {
      Subject subject = run.getKey();
      run.getValue().sort(Comparator.comparingDouble(LoadMeter.Figures::perSecond));
      LoadMeter.Figures median = run.getValue().get(REPEATS / 2);
      double baseline = (rows.isEmpty() ? median : rows.get(0).loaded()).perSecond();
      LoadMeter.Figures alone = subject.meter().measure(subject.rig(), bytes, 1, seconds);
      rows.add(new Row(bytes, subject.name(), median.perSecond() / baseline, median, alone));
    }
    return rows;
  }

  private void printTable(List<Row> rows) {
    terminal.print(
        ROW.formatted("Bytes", "What", "Per s", "Of flood", "Loaded p50/p99", "Alone p50/p99"));
    for (Row row : rows) {
      terminal.print(
          ROW.formatted(
              row.bytes(),
              row.name(),
              String.format(Locale.ROOT, "%,.0f", row.loaded().perSecond()),
              String.format(Locale.ROOT, "%.2f", row.ratio()),
              latency(row.loaded()),
              latency(row.alone())));
    }
    terminal.print("Latency is in milliseconds, until the last node delivers.");
  }

  private static String latency(LoadMeter.Figures figures) {
    return String.format(Locale.ROOT, "%.2f / %.2f", figures.medianMillis(), figures.p99Millis());
  }

  private void printJson(List<Row> rows) {
    ObjectNode result = Json.result();
    ArrayNode array = result.putArray("rows");
    for (Row row : rows) {
      ObjectNode entry = array.addObject().put("bytes", row.bytes()).put("what", row.name());
      entry
          .put("ofFlood", row.ratio())
          .putPOJO("loaded", row.loaded())
          .putPOJO("alone", row.alone());
    }
    Json.print(terminal, result);
  }
}
