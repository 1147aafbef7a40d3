package io.menger.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.menger.cli.common.ExitCode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The launcher and the batch scripts, in surroundings that are not the developer's. */
class LauncherTest {
  private static final String VIOLATING_PLAN =
      "echo '{topologies: \"torus:w=3,h=3\", protocols: detector-paper, adversaries: ghost}' >plan.yaml\n";

  @TempDir Path folder;
  private Installation installed;

  @BeforeEach
  void install() throws IOException {
    installed = Installation.in(folder);
  }

  @Test
  void itFindsItsJarWithCdpathSet() throws Exception {
    Cli list = installed.shell("cd ..; CDPATH=. " + folder.getFileName() + "/menger list");
    assertThat(list.out()).as(list.err()).contains("explorer");
  }

  @ParameterizedTest
  @ValueSource(strings = {"LC_ALL=C", "LANG=xx_XX.UTF-8", "LANG=C.UTF-8 LC_TIME=xx_XX.UTF-8"})
  void aNameSurvivesALocaleThatIsPlainOrNotInstalled(String locale) throws Exception {
    Cli paths =
        installed.shell(
            "unset LC_ALL LC_CTYPE; echo 'Köln Bonn' | env "
                + locale
                + " menger analyze - --between Köln --and Bonn");
    assertThat(paths.out()).as(paths.err()).contains("1 disjoint path from Köln to Bonn");
  }

  @Test
  void aJvmThatCannotStartIsNoViolation() throws Exception {
    Cli failed = installed.shell("JAVA_OPTS=-Xmx1k menger list");
    assertThat(failed.exit()).isEqualTo(ExitCode.BAD_INPUT);
    assertThat(failed.err()).contains("heap", "Java cannot start");
  }

  @Test
  void aSlurmShardSucceedsWithAViolationButNotWithoutAJvm() throws Exception {
    String job = "bash sweeps/sweep.sbatch plan.yaml results";
    String shard = "SLURM_ARRAY_TASK_ID=0 MENGER_SHARDS=1 " + job;
    assertThat(installed.shell(VIOLATING_PLAN + "JAVA_OPTS=-Xmx1k " + shard).exit())
        .isEqualTo(ExitCode.BAD_INPUT);
    assertThat(installed.shell(shard).exit()).isZero();
    assertThat(installed.shell(job + " --merge").exit()).isEqualTo(ExitCode.VIOLATED);
  }

  @Test
  void aKubernetesShardSucceedsWithAViolationButNotWithoutAJvm() throws Exception {
    JsonNode manifest =
        new YAMLMapper().readTree(folder.resolve("sweeps/indexed-job.yaml").toFile());
    String shard =
        "export JOB_COMPLETION_INDEX=0 MENGER_SHARDS=1\n"
            + manifest.at("/spec/template/spec/containers/0/command/2").asText();
    String prepared = VIOLATING_PLAN + "cp cli/target/menger.jar .\n";
    assertThat(installed.shell(prepared + "export JAVA_TOOL_OPTIONS=-Xmx1k\n" + shard).exit())
        .isNotZero();
    Cli done = installed.shell(shard);
    assertThat(done.out()).contains("1 violated");
    assertThat(done.exit()).isZero();
  }
}
