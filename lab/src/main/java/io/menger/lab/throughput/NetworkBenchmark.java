package io.menger.lab.throughput;

import io.menger.api.BadInputException;
import io.menger.api.Payload;
import io.menger.core.scenario.Scenario;
import io.menger.core.scenario.Setup;
import io.menger.core.simulation.Simulator;
import io.menger.support.Ranges;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Measures a broadcast beside a plain flood, on one transport in one run. The first node
 * broadcasts.
 */
public final class NetworkBenchmark {
  private static final List<Integer> SIZES = List.of(16, 1 << 10, 64 << 10);
  private static final int UNDER_WAY = 256;
  private static final int BYTES_UNDER_WAY = 4 << 20;
  private static final int FILL_PAYLOAD_BYTES = 64 << 10;
  private static final double MAX_SECONDS = 600;

  /** The networks take turns this often, so that a slow spell of the machine hits all of them. */
  private static final int REPEATS = 3;

  /** Broadcasts a second, and the median and 99th percentile of their latency. */
  public record Figures(double perSecond, double medianMillis, double p99Millis) {}

  /**
   * One subject at one size of payload.
   *
   * @param what {@code flood}, {@code broadcast} on the bare transport, {@code node} for whole
   *     nodes, or a {@link Contender}'s name
   * @param ofFlood its throughput, as a share of the flood's
   * @param loaded with as many broadcasts under way as fit
   * @param alone with one under way
   */
  public record Row(int bytes, String what, double ofFlood, Figures loaded, Figures alone) {}

  /**
   * What a network is given.
   *
   * @param bytes each payload's length, from 8 to 1 MiB
   * @param underWay the most broadcasts under way, up to 16,384; they never have more than 4 MiB
   */
  public record Load(int bytes, int underWay) {
    /** Refuses numbers that are out of range. */
    public Load {
      Ranges.require("a payload's length", bytes, Long.BYTES, Payload.MAX_BYTES);
      Ranges.require("the broadcasts under way", underWay, 1, LoadMeter.MAX_UNDER_WAY);
    }
  }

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
    Setup<?> setup = simulator.assembler().assemble(scenario);
    return compare(
        List.of(
            Contender.flood(setup),
            Contender.bare("broadcast", simulator, scenario),
            Contender.nodes("node", simulator, scenario)),
        SIZES.stream().map(bytes -> new Load(bytes, UNDER_WAY)).toList(),
        seconds);
  }

  /**
   * Measures the networks in turn, and returns a row for each network under each load. The first
   * network is the baseline for {@link Row#ofFlood}.
   *
   * @throws BadInputException if the time is not above 0 and up to 600
   */
  public static List<Row> compare(List<Contender> contenders, List<Load> loads, double seconds)
      throws InterruptedException, IOException {
    if (!(seconds > 0 && seconds <= MAX_SECONDS)) {
      throw new BadInputException("--benchmark takes a number of seconds above 0 and up to 600");
    }

    List<Subject> subjects = new ArrayList<>();
    try {
      for (Contender contender : contenders) {
        LoadMeter meter = new LoadMeter(contender.name(), contender.receivers());
        Subject subject = new Subject(contender.name(), contender.starter().start(meter), meter);
        subjects.add(subject);
        while (meter.sent() * FILL_PAYLOAD_BYTES < contender.fillBytes()) {
          meter.measure(
              subject.network(), FILL_PAYLOAD_BYTES, BYTES_UNDER_WAY / FILL_PAYLOAD_BYTES, seconds);
        }
      }
      List<Row> rows = new ArrayList<>();
      for (Load load : loads) {
        rows.addAll(measure(subjects, load, seconds));
      }
      return rows;
    } finally {
      subjects.forEach(subject -> subject.network().close());
    }
  }

  private static List<Row> measure(List<Subject> subjects, Load load, double seconds)
      throws InterruptedException {
    int bytes = load.bytes();
    int underWay = Math.min(load.underWay(), BYTES_UNDER_WAY / bytes);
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
