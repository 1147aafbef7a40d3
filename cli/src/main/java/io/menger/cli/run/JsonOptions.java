package io.menger.cli.run;

import io.menger.api.BadInputException;
import io.menger.cli.common.Json;
import io.menger.cli.common.Terminal;
import io.menger.core.simulation.Outcome;
import picocli.CommandLine.Option;

/** The options that print an outcome as JSON: a picocli mixin. */
public final class JsonOptions {
  @Option(names = "--json", description = "Print the result as JSON.")
  private boolean json;

  @Option(names = "--views", description = "With --json, add what each correct node learnt.")
  private boolean views;

  public void check() {
    if (views && !json) {
      throw new BadInputException("--views adds to the JSON: give --json too");
    }
  }

  public boolean isWanted() {
    return json;
  }

  public void print(Terminal terminal, Outcome outcome) {
    Json.print(terminal, OutcomeJson.of(outcome, views));
  }
}
