package io.menger.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.menger.cli.common.Terminal;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;

/** One use of the command, in this JVM. */
public record Cli(int exit, String out, String err) {
  /** Runs a command line whose words are separated by spaces. */
  public static Cli menger(String line) {
    return menger(new byte[0], line.split(" "));
  }

  public static Cli menger(byte[] stdin, String... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Terminal terminal =
        new Terminal(
            new ByteArrayInputStream(stdin), new PrintWriter(out), new PrintWriter(err), false);
    int exit = Main.execute(terminal, args);
    return new Cli(exit, out.toString(), err.toString());
  }

  /** Returns a real topology file, or skips the test where the folder of them is absent. */
  public static Path realTopology(String name) {
    Path folder = Path.of("..", "..", "shared", "topologies");
    Assumptions.assumeTrue(Files.isDirectory(folder), "../shared/topologies is absent");
    return folder.resolve(name);
  }

  public JsonNode json() {
    try {
      return new ObjectMapper().readTree(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
