package io.menger.benchmarks.report;

import io.menger.api.BadInputException;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What one section measured, as {@code benchmarks/results} stores it: a line for each figure, with
 * its name and its samples.
 */
final class RawResults {
  private static final String FORMAT = "format\t1";
  private static final String MACHINE = "machine\t";

  /** Marks the lines of a program's output that are samples: this, a name, a tab and a number. */
  private static final String PRINTED = "figure\t";

  private final String machine;
  private final Map<String, List<Double>> samples = new LinkedHashMap<>();

  RawResults(String machine) {
    this.machine = machine;
  }

  static RawResults read(Path file) throws IOException {
    List<String> lines = Files.readAllLines(file);
    if (lines.size() < 2 || !lines.get(0).equals(FORMAT) || !lines.get(1).startsWith(MACHINE)) {
      throw new BadInputException(file + " holds no results of format 1");
    }
    RawResults results = new RawResults(lines.get(1).substring(MACHINE.length()));
    lines.stream().skip(2).forEach(results::addLine);
    return results;
  }

  void addPrinted(Stream<String> output) {
    output
        .filter(line -> line.startsWith(PRINTED))
        .forEach(line -> addLine(line.substring(PRINTED.length())));
  }

  private void addLine(String line) {
    String[] fields = line.split("\t", -1);
    try {
      Arrays.stream(fields).skip(1).forEach(field -> add(fields[0], Double.parseDouble(field)));
    } catch (NumberFormatException e) {
      throw new BadInputException("a result is not a name and numbers: " + line, e);
    }
  }

  void add(String name, double sample) {
    samples.computeIfAbsent(name, any -> new ArrayList<>()).add(sample);
  }

  List<String> names() {
    return List.copyOf(samples.keySet());
  }

  boolean has(String name) {
    return samples.containsKey(name);
  }

  double[] samples(String name) {
    List<Double> known = samples.get(name);
    if (known == null) {
      throw new BadInputException("the results lack '" + name + "': measure their section again");
    }
    return known.stream().mapToDouble(sample -> sample).toArray();
  }

  Estimate estimate(String name) {
    return Estimate.of(samples(name));
  }

  /** Returns the arithmetic mean, for counts, which may be 0. */
  double mean(String name) {
    return Arrays.stream(samples(name)).average().orElseThrow();
  }

  String machine() {
    return machine;
  }

  String toText() {
    StringBuilder text = new StringBuilder(FORMAT + "\n" + MACHINE + machine + "\n");
    samples.forEach(
        (name, values) -> {
          text.append(name);
          values.forEach(
              value ->
                  text.append('\t')
                      .append(BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()));
          text.append('\n');
        });
    return text.toString();
  }
}
