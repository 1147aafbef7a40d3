package io.menger.cli.options;

import io.menger.api.BadInputException;
import io.menger.cli.common.Invocation;
import io.menger.lab.report.Report;
import io.menger.support.FileErrors;
import io.menger.support.OutputFile;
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

  /** Makes the page, and writes it whole or not at all. */
  public void write(Invocation invocation, Supplier<Report> page) {
    file()
        .ifPresent(
            file -> {
              file.write(page.get().html());
              invocation.terminal().note("menger: wrote " + name);
            });
  }

  private Optional<OutputFile> file() {
    if (name == null) {
      return Optional.empty();
    }
    // A slip such as "--report net.gml" must not overwrite a topology.
    if (!name.toLowerCase(Locale.ROOT).matches("(?s).*\\.html?")) {
      throw new BadInputException("--report writes a web page: end '" + name + "' in .html");
    }
    return Optional.of(OutputFile.at(FileErrors.path(name)));
  }
}
