package io.menger.lab.sweep;

import io.menger.api.BadInputException;
import io.menger.support.Ranges;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Every n-th run of a plan. Neighbouring runs cost about the same, so shards do too.
 *
 * @param index which of them, from 0
 * @param count how many shards there are
 */
public record Shard(int index, int count) {
  /** All of a plan. */
  public static final Shard WHOLE = new Shard(0, 1);

  private static final String COUNT = "MENGER_SHARDS";
  private static final Pattern WRITTEN = Pattern.compile("(\\d{1,6})/(\\d{1,6})");
  private static final Pattern FILE = Pattern.compile("(\\d{1,6})-of-([1-9]\\d{0,5})\\.csv");

  /** Refuses an index that is not below the count. */
  public Shard {
    Ranges.require("a shard's index", index, 0, count - 1L);
  }

  /** Reads {@code i/n}. Shard n is shard 0, so that both 0 to n-1 and 1 to n cover a plan. */
  public static Shard parse(String text) {
    Matcher parts = WRITTEN.matcher(text);
    if (parts.matches()) {
      int index = Integer.parseInt(parts.group(1));
      int count = Integer.parseInt(parts.group(2));
      if (count > 0 && index <= count) {
        return new Shard(index % count, count);
      }
    }
    throw new BadInputException(
        "a shard is i/n, with i from 0 to n-1 or from 1 to n, as in 2/4; not '" + text + "'");
  }

  /**
   * Returns the shard of this task of a Slurm job array or a Kubernetes indexed Job, if it is one.
   */
  public static Optional<Shard> ofBatchJob(Map<String, String> environment) {
    String slurmTask = environment.get("SLURM_ARRAY_TASK_ID");
    String index = slurmTask != null ? slurmTask : environment.get("JOB_COMPLETION_INDEX");
    if (index == null) {
      return Optional.empty();
    }
    if (environment.containsKey(COUNT)) {
      return Optional.of(parse(index + "/" + environment.get(COUNT)));
    }
    ToIntFunction<String> array =
        name -> {
          String value = environment.getOrDefault("SLURM_ARRAY_TASK_" + name, "");
          return value.matches("\\d{1,9}") ? Integer.parseInt(value) : -1;
        };
    int tasks = array.applyAsInt("COUNT");
    int id = array.applyAsInt("ID");
    if (id < 0 || tasks < 1 || array.applyAsInt("MAX") - array.applyAsInt("MIN") + 1 != tasks) {
      throw new BadInputException(
          "this is task %s of a batch job that does not say how many shards there are. Set %s, or give --shard i/n."
              .formatted(index, COUNT));
    }
    return Optional.of(new Shard(id % tasks, tasks));
  }

  /** Returns the shard that a file is named for. */
  static Optional<Shard> ofFile(Path file) {
    Matcher parts = FILE.matcher(String.valueOf(file.getFileName()));
    if (!parts.matches()) {
      return Optional.empty();
    }
    int count = Integer.parseInt(parts.group(2));
    return Optional.of(new Shard(Integer.parseInt(parts.group(1)) % count, count));
  }

  String fileName() {
    return index + "-of-" + count + ".csv";
  }

  boolean has(int run) {
    return run % count == index;
  }

  @Override
  public String toString() {
    return index + "/" + count;
  }
}
