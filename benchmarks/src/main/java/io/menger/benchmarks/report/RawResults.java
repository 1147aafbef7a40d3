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
 * What one section measured, as {@code benchmarks/results} stores it. Three lines give the format,
 * the version of Menger and the machine. Each other line gives a figure's name and its samples.
 */
final class RawResults {
  private static final String FORMAT = "format\t2";
  private static final String VERSION = "version\t";
  private static final String MACHINE = "machine\t";

  /** Starts each line of a program's output that is a sample. A name, a tab and a number follow. */
  private static final String PRINTED = "figure\t";

  private final String version;
  private final String machine;
  private final Map<String, List<Double>> samples = new LinkedHashMap<>();

  RawResults(String version, String machine) {
    this.version = version;
    this.machine = machine;
  }

  static RawResults read(Path file) throws IOException {
    List<String> lines = Files.readAllLines(file);
    if (lines.size() < 3
        || !lines.get(0).equals(FORMAT)
        || !lines.get(1).startsWith(VERSION)
        || !lines.get(2).startsWith(MACHINE)) {
      throw new BadInputException(file + " holds no results of format 2");
    }
    RawResults results =
        new RawResults(
            lines.get(1).substring(VERSION.length()), lines.get(2).substring(MACHINE.length()));
    lines.stream().skip(3).forEach(results::addLine);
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

  /** Returns the names that have this ending, each without it. */
  List<String> namesBefore(String ending) {
    return samples.keySet().stream()
        .filter(name -> name.endsWith(ending))
        .map(name -> name.substring(0, name.length() - ending.length()))
        .toList();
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

  String version() {
    return version;
  }

  String machine() {
    return machine;
  }

  String toText() {
    StringBuilder text =
        new StringBuilder(FORMAT + "\n" + VERSION + version + "\n" + MACHINE + machine + "\n");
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
