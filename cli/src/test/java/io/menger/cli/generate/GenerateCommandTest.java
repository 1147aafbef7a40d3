package io.menger.cli.generate;

import static org.assertj.core.api.Assertions.assertThat;

import io.menger.cli.Cli;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GenerateCommandTest {
  @TempDir Path folder;

  @Test
  void generateWritesAGeneratorsGraphAndConvertsIt() throws IOException {
    Path gml = folder.resolve("a.gml");
    Path edges = folder.resolve("b.edges");
    assertThat(Cli.menger("generate complete:n=3 --out " + gml).out())
        .startsWith("Wrote 3 nodes and 3 links");
    assertThat(Cli.menger("generate " + gml + " --out " + edges).exit()).isZero();
    assertThat(Files.readString(edges)).isEqualTo("0 1\n0 2\n1 2\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "prism:m=3|a.png|cannot tell which format",
        "prism:m=3|absent/a.gml|its folder does not exist",
        "complete:n=1|a.gml|no links",
        "absent.gml|a.gml|there is no such file",
        ".|a.gml|this is a folder",
        "prsim:m=3|a.gml|Did you mean 'prism'?",
        "prism:m=3 --format gmll|a.gml|Did you mean 'gml'?",
        "prism:m=3 --columns a|a.gml|two different columns"
      })
  void badArgumentsExitTwoAndWriteNothing(String topology, String out, String cause) {
    Cli result = Cli.menger("generate " + topology + " --out " + folder.resolve(out));
    assertThat(result.exit()).isEqualTo(2);
    assertThat(result.err()).contains(cause).hasLineCount(1);
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "e1,a,b/e2,b,c|--columns 2,3|a b/b c",
        "id,x,y/1,a,b/2,b,c|--columns X,y|a b/b c",
        "a,b;c/d,e;c|--delimiter ;|c a,b/c d,e",
        "a b c/b c/c d|--format edges|a b/b c/c d",
        "a b c/b c/c d|--format ADJLIST|a b/a c/b c/c d"
      })
  void anOptionSettlesTheDoubt(String rows, String option, String links) {
    byte[] text = rows.replace('/', '\n').getBytes(StandardCharsets.UTF_8);
    Cli result = Cli.menger(text, ("generate - --out - " + option).split(" "));
    assertThat(result.out()).isEqualTo("# Menger edge list 1\n" + links.replace('/', '\n') + "\n");
  }

  @Test
  void aGivenEncodingIsUsed() {
    byte[] text = "Омск Уфа".getBytes(Charset.forName("windows-1251"));
    assertThat(Cli.menger(text, "generate - --encoding cp1251 --out -".split(" ")).out())
        .endsWith("Уфа Омск\n");
  }
}
