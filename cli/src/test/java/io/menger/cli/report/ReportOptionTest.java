package io.menger.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.menger.cli.Cli;
import io.menger.cli.common.ExitCode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportOptionTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "absent/page.html, its folder does not exist",
    "net.gml, in .html",
    "folder.html, it is a folder"
  })
  void placeThatCannotTakeAPageIsRefusedBeforeAnyWork(String name, String cause)
      throws IOException {
    Path taken = Files.createDirectory(folder.resolve("folder.html"));

    Cli analyze =
        Cli.menger(
            new byte[0], "analyze", "never-read.gml", "--report", folder.resolve(name).toString());

    assertThat(analyze.exit()).isEqualTo(ExitCode.BAD_INPUT);
    assertThat(analyze.err()).contains(cause);
    assertThat(folder.toFile().listFiles()).containsExactly(taken.toFile());
  }
}
