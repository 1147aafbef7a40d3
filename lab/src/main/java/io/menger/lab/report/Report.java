package io.menger.lab.report;

import io.menger.api.BadInputException;
import io.menger.core.scenario.Setup;
import io.menger.core.simulation.Simulation;
import io.menger.core.simulation.Simulator;
import io.menger.core.trace.Trace;
import io.menger.formats.Network;
import io.menger.lab.analysis.Analysis;
import io.menger.lab.internal.HtmlPage;
import io.menger.support.OutputFile;
import java.nio.file.Path;

/**
 * One HTML page that holds its data, scripts and styles, and loads nothing. Immutable.
 *
 * <pre>{@code
 * Report.ofRun("Germany", network, simulator.assembler().assemble(scenario)).write(Path.of("run.html"));
 * }</pre>
 */
public final class Report {
  private final String html;

  private Report(HtmlPage page) {
    this.html = page.html();
  }

  /**
   * Runs a setup, and returns the page that plays it.
   *
   * @param network the setup's topology, with any labels and positions
   */
  public static Report ofRun(String title, Network network, Setup<?> setup) {
    return new Report(RunPage.of(title, network, () -> Simulation.of(setup)));
  }

  /** Repeats a trace with this simulator's plugins, and returns the page that plays it. */
  public static Report ofTrace(Trace trace, Simulator simulator) {
    return new Report(
        RunPage.of(trace.legend().name(), Network.of(trace), trace.simulations(simulator)));
  }

  /** Returns the page that draws an analysis. */
  public static Report ofAnalysis(String title, Analysis analysis) {
    return new Report(AnalysisPage.of(title, analysis));
  }

  /** Returns the whole page. */
  public String html() {
    return html;
  }

  /**
   * Writes the page, whole or not at all.
   *
   * @throws BadInputException if the file cannot be written
   */
  public void write(Path file) {
    OutputFile.at(file).write(html);
  }
}
