package io.menger.cli.net;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.menger.api.BadInputException;
import io.menger.cli.Main;
import io.menger.cli.Terminal;
import io.menger.cli.run.Assembly;
import io.menger.cli.run.ScenarioOptions;
import io.menger.cli.topology.Network;
import io.menger.core.scenario.Setup;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import picocli.CommandLine;

/** The child JVM's side of a {@link ChildMember}. */
final class MemberServer {
  private MemberServer() {}

  /** Obeys the orders on standard input until it ends. */
  @SuppressWarnings(
      "FutureReturnValueIgnored") // Waiting for a stuck plugin would hide the end of input.
  static void serve(Main main) throws IOException {
    // A plugin that prints must not corrupt the replies.
    System.setOut(System.err);
    Terminal terminal = main.terminal();
    ObjectMapper json = ControlJson.mapper(main.plugins().classLoader());
    BufferedReader orders =
        new BufferedReader(new InputStreamReader(terminal.in(), StandardCharsets.UTF_8));
    String line = orders.readLine();
    if (line == null) {
      return;
    }
    ControlJson.Briefing briefing = json.readValue(line, ControlJson.Briefing.class);
    try (Members members = LocalMembers.of(setupOf(main, briefing), 1)) {
      Member member = members.launch(briefing.id());
      reply(terminal, json, member.card().join());
      while ((line = orders.readLine()) != null) {
        member
            .obey(json.readValue(line, Member.Order.class))
            .thenAccept(status -> reply(terminal, json, status));
      }
    }
  }

  private static Setup<?> setupOf(Main main, ControlJson.Briefing briefing) {
    ScenarioOptions options = new ScenarioOptions();
    new CommandLine(options)
        .setExpandAtFiles(false)
        .parseArgs(briefing.options().toArray(String[]::new));
    Network network = Network.of(briefing.topology());
    return Assembly.of(main, options.toScenario(network), network);
  }

  private static void reply(Terminal terminal, ObjectMapper json, Object value) {
    try {
      terminal.print(json.writeValueAsString(value));
      terminal.out().flush();
    } catch (JsonProcessingException e) {
      Member.Failure failure = new Member.Failure(String.valueOf(cannotPass(e).getMessage()), true);
      reply(
          terminal,
          json,
          new Member.Status(((Member.Status) value).traffic(), 0, Map.of(), null, failure, null));
    }
  }

  static BadInputException cannotPass(JsonProcessingException e) {
    return new BadInputException(
        "an output of the protocol cannot pass between JVMs ("
            + e.getOriginalMessage()
            + "): make it a record of plain values, or leave out --processes",
        e);
  }
}
