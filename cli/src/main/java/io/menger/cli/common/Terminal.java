package io.menger.cli.common;

import io.menger.api.internal.Text;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The command's three streams. Output is UTF-8 with {@code \n} on every machine.
 *
 * @param in standard input
 * @param out results
 * @param err progress, timings, warnings and errors
 * @param interactive whether a person watches {@code err}, so that progress may be drawn on it
 */
public record Terminal(InputStream in, PrintWriter out, PrintWriter err, boolean interactive) {
  /** Returns the streams of this process. */
  public static Terminal system() {
    return new Terminal(
        System.in, writer(FileDescriptor.out), writer(FileDescriptor.err), isErrorATerminal());
  }

  private static PrintWriter writer(FileDescriptor descriptor) {
    return new PrintWriter(new FileOutputStream(descriptor), false, StandardCharsets.UTF_8);
  }

  private static boolean isErrorATerminal() {
    if ("dumb".equals(System.getenv("TERM"))) {
      return false;
    }
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException noProcFileSystem) {
      return hasConsole();
    }
  }

  /** From Java 22 a console may exist without a terminal, which only {@code isTerminal} reveals. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean hasConsole() {
    Console console = System.console();
    try {
      return console != null && (boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }

  /** Prints one line of results. Control characters in it are escaped. */
  public void print(String line) {
    out.write(Text.printable(line) + "\n");
  }

  /** Prints one line on the error stream, at once. Control characters in it are escaped. */
  public void note(String line) {
    out.flush();
    err.write(Text.printable(line) + "\n");
    err.flush();
  }
}
