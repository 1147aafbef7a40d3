package io.menger.core.trace;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.menger.api.BadInputException;
import io.menger.api.NodeId;
import io.menger.core.internal.options.RunOption;
import io.menger.core.internal.trace.EncodedMessage;
import io.menger.core.internal.trace.JsonFields;
import io.menger.core.internal.trace.Recording;
import io.menger.core.internal.trace.StepCause;
import io.menger.core.internal.trace.TraceStep;
import io.menger.core.scenario.Scenario;
import io.menger.core.simulation.Verdict;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads what a {@link TraceWriter} wrote, and trusts none of it. */
final class TraceReader {
  private static final ObjectMapper JSON =
      new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
  private static final String MEND = ". Record it again, or copy it afresh.";

  private final CheckedLines lines;
  private final List<EncodedMessage> messages = new ArrayList<>();
  private final List<TraceStep> steps = new ArrayList<>();
  private final Map<NodeId, NodeId> ids = new HashMap<>();

  TraceReader(CheckedLines lines) {
    this.lines = lines;
  }

  Trace read() throws IOException {
    JsonFields header = header();
    Scenario scenario = checked(() -> ScenarioJson.readScenario(header));
    Legend legend = checked(() -> ScenarioJson.readLegend(header));
    boolean seeded = checked(() -> header.flag("seeded"));
    int revision = checked(() -> header.has("revision") ? header.count("revision") : 1);
    Map<NodeId, String> behaviors = checked(() -> header.textsByNode("behaviors"));
    JsonFields end = parse(lines.next());
    while (!end.json().path("type").asText().equals("end")) {
      JsonFields line = end;
      checked(
          () -> line.has("step") ? steps.add(step(line, scenario)) : messages.add(message(line)));
      end = parse(lines.next());
    }
    JsonFields last = end;
    Recording recording =
        checked(
            () ->
                new Recording(
                    scenario,
                    revision,
                    behaviors,
                    List.copyOf(steps),
                    last.flag("quiet"),
                    verdict(last),
                    seeded));
    if (checked(() -> last.number("crc32")) != lines.checksumBefore() || steps.isEmpty()) {
      throw lines.error(
          "the trace is damaged: its lines do not match the checksum at its end" + MEND);
    }
    if (lines.next() != null) {
      throw damaged("text follows the end of the trace");
    }
    return new Trace(recording, legend);
  }

  private JsonFields header() throws IOException {
    String line = lines.next();
    if (line == null) {
      throw lines.error("the file is empty, so it is not a trace");
    }
    if (!line.contains("\"menger-trace\"")) {
      throw lines.error(
          "it is not a trace, or its start is missing. Make one with --trace on run, hunt or check.");
    }
    JsonFields header = parse(line);
    long format = checked(() -> header.number("format"));
    if (format < 1 || format > RunOption.LATEST_FORMAT) {
      throw lines.error(
          "the trace has format %s, but this version of Menger reads formats 1 to %s"
              .formatted(format, RunOption.LATEST_FORMAT));
    }
    return header;
  }

  private JsonFields parse(@Nullable String line) throws IOException {
    try {
      if (line != null) {
        return new JsonFields(JSON.readTree(line));
      }
    } catch (JsonProcessingException e) {
      if (!lines.isAtEnd()) {
        throw damaged("it is not JSON");
      }
    }
    throw lines.error("the trace is cut off at line " + lines.number() + MEND);
  }

  private <T> T checked(Supplier<T> reading) {
    try {
      return reading.get();
    } catch (IllegalArgumentException e) {
      throw damaged(String.valueOf(e.getMessage()));
    }
  }

  private BadInputException damaged(String problem) {
    return lines.error("the trace is damaged at line " + lines.number() + ": " + problem + MEND);
  }

  private EncodedMessage message(JsonFields json) {
    requireNext("message", json, messages.size());
    return new EncodedMessage(json.text("bytes"), json.text("text"));
  }

  private static void requireNext(String key, JsonFields json, int due) {
    if (json.count(key) != due) {
      throw new BadInputException(
          "it has " + key + " " + json.count(key) + ", but " + due + " is due");
    }
  }

  private TraceStep step(JsonFields json, Scenario scenario) {
    requireNext("step", json, steps.size());
    StepCause event =
        switch (json.text("type")) {
          case "start" -> new StepCause.Start();
          case "deliver" ->
              new StepCause.Arrival(
                  id(json, "from"),
                  id(json, "to"),
                  item(messages, json, "message"),
                  json.has("position") ? json.count("position") : 0);
          case "turn" -> new StepCause.Turn(id(json, "node"));
          case "tick" -> new StepCause.Tick(json.ids("paused"));
          case "change" -> new StepCause.Rewiring(item(scenario.changes(), json, "change"));
          default ->
              throw new BadInputException("a step must be start, deliver, turn, tick or change");
        };
    return new TraceStep(
        event,
        json.objects("sent").stream()
            .map(
                sent ->
                    new TraceStep.Sent(
                        id(sent, "from"),
                        id(sent, "to"),
                        item(messages, sent, "message"),
                        sent.flag("lost")))
            .toList(),
        json.objects("outputs").stream()
            .map(said -> new TraceStep.Said(id(said, "node"), said.text("text")))
            .toList(),
        json.flag("again"),
        json.flag("decisive"));
  }

  /** Shares equal ids, of which a long trace has millions. */
  private NodeId id(JsonFields json, String key) {
    return ids.computeIfAbsent(json.id(key), id -> id);
  }

  private static <T> T item(List<T> items, JsonFields json, String key) {
    if (json.count(key) >= items.size()) {
      throw new BadInputException("there is no " + key + " " + json.count(key));
    }
    return items.get(json.count(key));
  }

  private static Verdict verdict(JsonFields end) {
    return new Verdict(
        end.objects("properties").stream()
            .map(
                json ->
                    new Verdict.Finding(
                        json.text("name"), status(json.text("status")), json.text("detail")))
            .toList());
  }

  private static Verdict.Status status(String word) {
    return Arrays.stream(Verdict.Status.values())
        .filter(status -> status.toString().equals(word))
        .findFirst()
        .orElseThrow(() -> new BadInputException("a status must be holds, violated or undecided"));
  }
}
