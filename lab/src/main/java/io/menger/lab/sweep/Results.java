package io.menger.lab.sweep;

import static java.util.Objects.requireNonNull;

import io.menger.api.BadInputException;
import io.menger.api.internal.Text;
import io.menger.support.FileErrors;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The rows of one plan that a folder holds, whichever shards made them. Thread-safe. */
final class Results {
  static final String RUNS = "runs.csv";
  private static final String SHARDS = "shards";
  private static final int MOST_LISTED = 10;

  private final Path folder;
  private final SweepPlan plan;
  private final Map<Integer, ResultRow> rows = new ConcurrentHashMap<>();
  private final Set<Integer> shardCounts = new TreeSet<>();

  /**
   * Reads the folder, and changes nothing in it.
   *
   * @throws BadInputException if it holds a row that is damaged, or of another plan or format
   */
  Results(Path folder, SweepPlan plan) {
    this.folder = folder;
    this.plan = plan;
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new BadInputException("--out takes a folder, but " + folder + " is a file");
    }
    if (Files.exists(folder.resolve(RUNS))) {
      read(folder.resolve(RUNS));
    }
    for (Path file : shardFiles()) {
      Shard.ofFile(file)
          .ifPresent(
              shard -> {
                shardCounts.add(shard.count());
                read(file);
              });
    }
  }

  private List<Path> shardFiles() {
    if (!Files.isDirectory(folder.resolve(SHARDS))) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder.resolve(SHARDS))) {
      return files.sorted().toList();
    } catch (IOException e) {
      throw FileErrors.cannot("read", folder.resolve(SHARDS), e);
    }
  }

  private void read(Path file) {
    String text;
    try {
      text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw FileErrors.cannot("read", file, e);
    }
    // What follows the last line end is a row that a kill cut short, or one being written.
    List<String> lines = text.substring(0, text.lastIndexOf('\n') + 1).lines().toList();
    if (lines.size() > 1
        && lines.get(1).matches("[1-9],.*")
        && ResultFormat.ofRow(lines.get(1)).isEmpty()
        && lines.get(0).startsWith("format,")) {
      throw new BadInputException(
          "%s has results of format %s, but this Menger reads formats 1 to %s"
              .formatted(file, lines.get(1).charAt(0), ResultFormat.LATEST.version()));
    }
    if (!lines.isEmpty()
        && ResultFormat.ALL.stream().map(ResultFormat::runHeader).noneMatch(lines.get(0)::equals)) {
      throw new BadInputException(
          file
              + " was not written by a sweep, or has been edited. Move it, or give another --out.");
    }
    for (int i = 1; i < lines.size(); i++) {
      take(new ResultRow(lines.get(i)), file + ", line " + (i + 1));
    }
  }

  private void take(ResultRow row, String where) {
    Map<String, String> cells = row.cells();
    if (!isSound(cells)) {
      throw new BadInputException(
          where + ": the row is damaged. Delete that line, and the sweep will redo its run.");
    }
    int run = Integer.parseInt(requireNonNull(cells.get("run")));
    if (!plan.fingerprint().equals(cells.get("plan")) || run >= plan.tasks().size()) {
      throw new BadInputException(
          "%s holds the results of a different plan: the plan, or a topology file in it, has changed. Restore it, or give another --out."
              .formatted(folder));
    }
    ResultRow earlier = rows.putIfAbsent(run, row);
    if (earlier != null && !earlier.equals(row)) {
      throw new BadInputException(
          "%s: run %s is also in another row, with a different result. A file was edited, or a plugin changed or is not deterministic. Start again with another --out."
              .formatted(where, run));
    }
  }

  private static boolean isSound(Map<String, String> cells) {
    String verdict = cells.getOrDefault("verdict", "");
    return ResultRow.VERDICTS.contains(verdict)
        && cells.getOrDefault("run", "").matches("\\d{1,9}")
        && (verdict.equals(ResultRow.REFUSED)
            || ResultRow.MEASURES.stream()
                .allMatch(name -> cells.getOrDefault(name, "").matches("\\d+(\\.\\d+)?")));
  }

  /** Does the runs, recording each as it ends. */
  void record(Shard shard, Consumer<BiConsumer<SweepPlan.Task, ResultRow>> runs) {
    Path file = folder.resolve(SHARDS).resolve(shard.fileName());
    try {
      Files.createDirectories(folder.resolve(SHARDS));
      try (ShardLog log = new ShardLog(file, plan.format())) {
        runs.accept(
            (task, row) -> {
              log.add(row);
              rows.put(task.number(), row);
            });
      }
    } catch (IOException e) {
      throw FileErrors.cannot("write", file, e);
    }
  }

  List<SweepPlan.Task> missing(Shard shard) {
    return plan.tasks().stream()
        .filter(task -> shard.has(task.number()) && !rows.containsKey(task.number()))
        .toList();
  }

  /**
   * Returns a shard's rows in the plan's order.
   *
   * @throws BadInputException if any is missing
   */
  List<ResultRow> of(Shard shard) {
    List<SweepPlan.Task> missing = missing(shard);
    if (!missing.isEmpty()) {
      throw new BadInputException(
          "%s lacks %s of the plan's %s%s. Run what is missing, and merge again."
              .formatted(
                  folder,
                  missing.size(),
                  Text.count(plan.tasks().size(), "run"),
                  shardsOf(missing)));
    }
    return plan.tasks().stream()
        .map(SweepPlan.Task::number)
        .filter(shard::has)
        .map(rows::get)
        .toList();
  }

  private String shardsOf(List<SweepPlan.Task> missing) {
    if (shardCounts.size() != 1) {
      return "";
    }
    int count = shardCounts.iterator().next();
    List<String> shards =
        missing.stream()
            .map(task -> task.number() % count)
            .distinct()
            .sorted()
            .map(index -> new Shard(index, count).toString())
            .toList();
    String listed = shards.stream().limit(MOST_LISTED).collect(Collectors.joining(", "));
    return shards.size() == 1
        ? ": shard " + listed + " is missing or unfinished"
        : ": shards "
            + listed
            + (shards.size() > MOST_LISTED ? " and more" : "")
            + " are missing or unfinished";
  }
}
