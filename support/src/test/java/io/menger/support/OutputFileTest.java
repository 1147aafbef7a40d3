package io.menger.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.menger.api.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutputFileTest {
  @TempDir Path folder;

  @Test
  void aFileThatIsReplacedKeepsItsPermissionsAndTheLinkToIt() throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), file);
    OutputFile.at(link).write("new");
    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent("new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-r-----");
  }

  @Test
  void aWriteThatFailsLeavesTheOldFileAndNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "old");
    OutputFile.Content failing =
        out -> {
          out.write(new byte[100_000]);
          throw new IOException("the disk is full");
        };
    assertThatThrownBy(() -> OutputFile.at(file).write(failing))
        .hasMessage(file + ": cannot write it: the disk is full");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("file");
  }

  @ParameterizedTest
  @CsvSource({"absent/file, its folder does not exist", "., it is a folder"})
  void aPlaceThatCannotTakeAFileIsRefusedAtOnce(String name, String cause) {
    assertThatThrownBy(() -> OutputFile.at(folder.resolve(name)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
    assertThat(folder).isEmptyDirectory();
  }
}
