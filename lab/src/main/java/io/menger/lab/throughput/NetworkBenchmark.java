package io.menger.lab.throughput;

import io.menger.api.BadInputException;
import io.menger.core.scenario.Scenario;
import io.menger.core.scenario.Setup;
import io.menger.core.simulation.Simulator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Measures a broadcast beside a plain flood, on one transport in one run. The first node
 * broadcasts.
 */
public final class NetworkBenchmark {
  private static final List<Integer> SIZES = List.of(16, 1 << 10, 64 << 10);
  private static final int BYTES_UNDER_WAY = 4 << 20;
  private static final double MAX_SECONDS = 600;

  /** The networks take turns this often, so that a slow spell of the machine hits all of them. */
  private static final int REPEATS = 3;

  /** Broadcasts a second, and the median and 99th percentile of their latency. */
  public record Figures(double perSecond, double medianMillis, double p99Millis) {}

  /**
   * One subject at one size of payload.
   *
   * @param what {@code flood}, {@code broadcast} on the bare transport, or {@code node} for whole
   *     nodes
   * @param ofFlood its throughput, as a share of the flood's
   * @param loaded with as many broadcasts under way as fit
   * @param alone with one under way
   */
  public record Row(int bytes, String what, double ofFlood, Figures loaded, Figures alone) {}

  private record Subject(String name, MeasuredNetwork network, LoadMeter meter) {}

  private NetworkBenchmark() {}

  /**
   * Measures the topology, protocol, k and settings of a scenario. It takes 45 times the given
   * time.
   *
   * @param seconds how long each figure is measured
   * @throws BadInputException if the scenario cannot be assembled, or the time is not above 0 and
   *     up to 600
   */
  public static List<Row> measure(Simulator simulator, Scenario scenario, double seconds)
      throws InterruptedException, IOException {
    if (!(seconds > 0 && seconds <= MAX_SECONDS)) {
      throw new BadInputException("--benchmark takes a number of seconds above 0 and up to 600");
    }
    Setup<?> setup = simulator.assembler().assemble(scenario);
    // With no disk under it, a whole log would fill the heap.
    Setup<?> inMemory =
        simulator.assembler().assemble(scenario.toBuilder().set("keep", "256").build());
    int nodes = setup.scenario().topology().nodes().size();
    List<LoadMeter> meters = Stream.generate(() -> new LoadMeter(nodes)).limit(3).toList();
    List<Row> rows = new ArrayList<>();
    try (MeasuredNetwork flood = new BareHosts<>(new PlainFlood(), setup, meters.get(0));
        MeasuredNetwork broadcast = new BareHosts<>(inMemory.protocol(), inMemory, meters.get(1));
        MeasuredNetwork node = new WholeNodes(setup, meters.get(2))) {
      List<Subject> subjects =
          List.of(
              new Subject("flood", flood, meters.get(0)),
              new Subject("broadcast", broadcast, meters.get(1)),
              new Subject("node", node, meters.get(2)));
      for (int bytes : SIZES) {
        rows.addAll(measure(subjects, bytes, seconds));
      }
    }
    return rows;
  }

  private static List<Row> measure(List<Subject> subjects, int bytes, double seconds)
      throws InterruptedException {
    int underWay = Math.min(LoadMeter.MAX_UNDER_WAY, BYTES_UNDER_WAY / bytes);
    Map<Subject, List<Figures>> runs = new LinkedHashMap<>();
    for (Subject subject : subjects) {
      subject.meter().measure(subject.network(), bytes, underWay, seconds); // Warms up.
      runs.put(subject, new ArrayList<>());
    }
    for (int i = 0; i < REPEATS; i++) {
      for (Map.Entry<Subject, List<Figures>> run : runs.entrySet()) {
        run.getValue()
            .add(run.getKey().meter().measure(run.getKey().network(), bytes, underWay, seconds));
      }
    }
    List<Row> rows = new ArrayList<>();
    for (Map.Entry<Subject, List<Figures>> run : runs.entrySet()) {
      Subject subject = run.getKey();
      run.getValue().sort(Comparator.comparingDouble(Figures::perSecond));
      Figures median = run.getValue().get(REPEATS / 2);
      double baseline = (rows.isEmpty() ? median : rows.get(0).loaded()).perSecond();
      Figures alone = subject.meter().measure(subject.network(), bytes, 1, seconds);
      rows.add(new Row(bytes, subject.name(), median.perSecond() / baseline, median, alone));
    }
    return rows;
  }
}
