package io.menger.lab.sweep;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/**
 * The summary of one combination's runs. Costs are averaged over the runs that finished, since a
 * run that was cut short would understate them.
 *
 * @param verdicts how many runs had each verdict
 * @param estimates for each measure, unless no run finished
 * @param firsts the first run that had each verdict
 */
record Summary(
    Combination combination,
    Map<String, Integer> verdicts,
    Map<String, Estimate> estimates,
    Map<String, Example> firsts) {
  private static final double UPPER_TAIL = 0.975;

  /**
   * A mean over seeds.
   *
   * @param margin half the width of Student's 95% confidence interval; absent for a single run
   */
  record Estimate(double mean, Optional<Double> margin) {
    static Estimate of(SummaryStatistics sample) {
      long n = sample.getN();
      if (n < 2) {
        return new Estimate(sample.getMean(), Optional.empty());
      }
      double t = new TDistribution(n - 1.0).inverseCumulativeProbability(UPPER_TAIL);
      return new Estimate(
          sample.getMean(), Optional.of(t * sample.getStandardDeviation() / Math.sqrt((double) n)));
    }
  }

  /** A run, and what its row says went wrong. */
  record Example(SweepPlan.Task task, String detail) {}

  /** Summarises all of a plan's rows, given in its order. */
  static List<Summary> of(SweepPlan plan, List<ResultRow> rows) {
    List<Summary> summaries = new ArrayList<>();
    int from = 0;
    for (Combination combination : plan.combinations()) {
      int to = from + combination.seeds().size();
      summaries.add(of(combination, plan.tasks().subList(from, to), rows));
      from = to;
    }
    return summaries;
  }

  private static Summary of(
      Combination combination, List<SweepPlan.Task> tasks, List<ResultRow> rows) {
    Map<String, Integer> verdicts = new HashMap<>();
    Map<String, Example> firsts = new HashMap<>();
    Map<String, SummaryStatistics> samples = new LinkedHashMap<>();
    for (SweepPlan.Task task : tasks) {
      Map<String, String> cells = rows.get(task.number()).cells();
      String verdict = requireNonNull(cells.get("verdict"));
      verdicts.merge(verdict, 1, Integer::sum);
      firsts.putIfAbsent(verdict, new Example(task, cells.getOrDefault("detail", "")));
      if (Boolean.parseBoolean(cells.get("finished"))) {
        for (String name : ResultRow.MEASURES) {
          samples
              .computeIfAbsent(name, unused -> new SummaryStatistics())
              .addValue(Double.parseDouble(requireNonNull(cells.get(name))));
        }
      }
    }
    Map<String, Estimate> estimates = new LinkedHashMap<>();
    samples.forEach((name, sample) -> estimates.put(name, Estimate.of(sample)));
    return new Summary(combination, verdicts, estimates, firsts);
  }

  int count(String verdict) {
    return verdicts.getOrDefault(verdict, 0);
  }

  Optional<Estimate> estimate(String measure) {
    return Optional.ofNullable(estimates.get(measure));
  }

  /** Returns the places in {@link Combination#cells()} that tell these summaries apart. */
  static List<Integer> varying(List<Summary> summaries) {
    List<List<String>> cells = summaries.stream().map(s -> s.combination.cells()).toList();
    List<Integer> varying =
        IntStream.range(0, Combination.COLUMNS.size())
            .filter(i -> cells.stream().anyMatch(row -> !row.get(i).equals(cells.get(0).get(i))))
            .boxed()
            .toList();
    return varying.isEmpty() ? List.of(Combination.COLUMNS.indexOf("topology")) : varying;
  }

  static String toCsv(SweepPlan plan, List<Summary> summaries) {
    List<String> header = new ArrayList<>(List.of("format", "plan"));
    header.addAll(plan.format().axes(Combination.COLUMNS));
    header.add("runs");
    header.addAll(ResultRow.VERDICTS);
    ResultRow.MEASURES.forEach(name -> header.addAll(List.of(name + "_mean", name + "_ci95")));
    StringBuilder csv = new StringBuilder(Csv.line(header)).append('\n');
    for (Summary summary : summaries) {
      List<Object> cells = new ArrayList<>(List.of(plan.format().version(), plan.fingerprint()));
      cells.addAll(plan.format().axes(summary.combination.cells()));
      cells.add(summary.combination.seeds().size());
      ResultRow.VERDICTS.forEach(verdict -> cells.add(summary.count(verdict)));
      for (String name : ResultRow.MEASURES) {
        cells.add(summary.estimate(name).map(Estimate::mean).map(Csv::number).orElse(""));
        cells.add(summary.estimate(name).flatMap(Estimate::margin).map(Csv::number).orElse(""));
      }
      csv.append(Csv.line(cells)).append('\n');
    }
    return csv.toString();
  }
}
