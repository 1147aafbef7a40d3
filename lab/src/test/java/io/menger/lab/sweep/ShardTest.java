package io.menger.lab.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.menger.api.BadInputException;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShardTest {
  private static Map<String, String> slurm(int id, int min, int max, int count) {
    Map<String, String> environment = new HashMap<>();
    Map.of("ID", id, "MIN", min, "MAX", max, "COUNT", count)
        .forEach((name, value) -> environment.put("SLURM_ARRAY_TASK_" + name, value.toString()));
    return environment;
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 10})
  void slurmArrayFromAnyStartCoversEveryShard(int min) {
    assertThat(
            IntStream.range(min, min + 4)
                .mapToObj(
                    id -> Shard.ofBatchJob(slurm(id, min, min + 3, 4)).orElseThrow().toString()))
        .containsExactlyInAnyOrder("0/4", "1/4", "2/4", "3/4");
  }

  @Test
  void arrayWithHolesNeedsToBeToldTheCount() {
    Map<String, String> environment = slurm(3, 1, 3, 2);
    assertThatThrownBy(() -> Shard.ofBatchJob(environment))
        .hasMessageContaining("Set MENGER_SHARDS");

    environment.put("MENGER_SHARDS", "4");
    assertThat(Shard.ofBatchJob(environment)).contains(new Shard(3, 4));
  }

  @Test
  void indexedJobNeedsToBeToldTheCount() {
    assertThat(Shard.ofBatchJob(Map.of("JOB_COMPLETION_INDEX", "2", "MENGER_SHARDS", "4")))
        .contains(new Shard(2, 4));
    assertThatThrownBy(() -> Shard.ofBatchJob(Map.of("JOB_COMPLETION_INDEX", "2")))
        .hasMessageContaining("Set MENGER_SHARDS");
    assertThat(Shard.ofBatchJob(Map.of())).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"5/4", "0/0", "-1/4", "2", "a/b", "1/99999999999"})
  void impossibleShardIsRefused(String text) {
    assertThatThrownBy(() -> Shard.parse(text)).isInstanceOf(BadInputException.class);
  }
}
