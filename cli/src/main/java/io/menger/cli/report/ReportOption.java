package io.menger.cli.report;

import io.menger.api.BadInputException;
import io.menger.cli.Main;
import io.menger.cli.topology.Network;
import io.menger.core.simulation.Simulation;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --report} option: a picocli mixin. Its methods do nothing unless it was given. */
public final class ReportOption {
  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Also write a page that shows it in a browser, and needs no network.")
  private @Nullable String name;

  /**
   * Refuses a path that cannot be written. Call it before any long work.
   *
   * @throws BadInputException if it names no HTML file, or no place for one
   */
  public void check() {
    file();
  }

  /**
   * Repeats a run, and writes its page whole or not at all.
   *
   * @param title what the user called the run, such as its topology
   * @param runs gives a fresh builder of the same run at each call; its observer is replaced
   * @throws BadInputException if the file cannot be written
   */
  public void write(
      Main main, String title, Network network, Supplier<? extends Simulation.Builder<?>> runs) {
    write(main, () -> RunPage.of(title, network, runs));
  }

  /** Writes any other page, whole or not at all. */
  public void write(Main main, Supplier<Page> page) {
    file()
        .ifPresent(
            file -> {
              WholeFile.write(file, page.get().html());
              main.terminal().note("menger: wrote " + name);
            });
  }

  private Optional<Path> file() {
    if (name == null) {
      return Optional.empty();
    }
    // A slip such as "--report net.gml" must not overwrite a topology.
    if (!name.toLowerCase(Locale.ROOT).matches("(?s).*\\.html?")) {
      throw new BadInputException("--report writes a web page: end '" + name + "' in .html");
    }
    return Optional.of(WholeFile.writable(name));
  }
}
