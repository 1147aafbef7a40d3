package io.menger.core.trace;

import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.menger.core.internal.trace.EncodedMessage;
import io.menger.core.internal.trace.Recording;
import io.menger.core.internal.trace.StepCause;
import io.menger.core.internal.trace.TraceStep;
import io.menger.core.simulation.Verdict;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.CRC32;

/** Writes a trace: a header, each message before its first use, the steps, and an end line. */
final class TraceWriter {
  // Only ASCII is written, so that no editor changes it and even malformed text can be stored.
  private static final ObjectMapper JSON =
      JsonMapper.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

  private final OutputStream out;
  private final CRC32 checksum = new CRC32();
  private final Map<EncodedMessage, Integer> messages = new HashMap<>();
  private int changes;

  TraceWriter(OutputStream out) {
    this.out = out;
  }

  void write(Trace trace) throws IOException {
    Recording recording = trace.recording();
    int format = TraceFile.formatOf(recording);
    ObjectNode header = JSON.createObjectNode().put("format", format).put("type", "menger-trace");
    header.put("seeded", recording.seeded());
    if (recording.revision() > 1) {
      header.put("revision", recording.revision());
    }
    ScenarioJson.write(recording.scenario(), trace.legend(), header);
    ObjectNode behaviors = header.putObject("behaviors");
    recording.behaviors().forEach((node, words) -> behaviors.put(node.name(), words));
    line(header);
    for (int number = 0; number < recording.steps().size(); number++) {
      line(step(number, recording.steps().get(number)));
    }
    ObjectNode end = JSON.createObjectNode().put("type", "end").put("quiet", recording.quiet());
    end.put("verdict", recording.verdict().status().toString());
    for (Verdict.Finding finding : recording.verdict().findings()) {
      end.withArray("properties")
          .addObject()
          .put("name", finding.property())
          .put("status", finding.status().toString())
          .put("detail", finding.detail());
    }
    line(end.put("crc32", checksum.getValue()));
  }

  private ObjectNode step(int number, TraceStep step) throws IOException {
    ObjectNode json = JSON.createObjectNode().put("step", number);
    if (step.event() instanceof StepCause.Arrival arrival) {
      json.put("type", "deliver").put("from", arrival.from().name()).put("to", arrival.to().name());
      json.put("message", numberOf(arrival.message()));
      if (arrival.position() > 0) {
        json.put("position", arrival.position());
      }
    } else if (step.event() instanceof StepCause.Turn turn) {
      json.put("type", "turn").put("node", turn.node().name());
    } else if (step.event() instanceof StepCause.Tick tick) {
      json.put("type", "tick");
      tick.paused().forEach(node -> json.withArray("paused").add(node.name()));
    } else if (step.event() instanceof StepCause.Rewiring) {
      json.put("type", "change").put("change", changes++);
    } else {
      json.put("type", "start");
    }
    for (TraceStep.Sent sent : step.sent()) {
      ObjectNode item =
          json.withArray("sent")
              .addObject()
              .put("from", sent.from().name())
              .put("to", sent.to().name());
      flag(item.put("message", numberOf(sent.message())), "lost", sent.lost());
    }
    for (TraceStep.Said said : step.outputs()) {
      json.withArray("outputs")
          .addObject()
          .put("node", said.node().name())
          .put("text", said.text());
    }
    flag(json, "again", step.again());
    flag(json, "decisive", step.decisive());
    return json;
  }

  private static void flag(ObjectNode json, String key, boolean set) {
    if (set) {
      json.put(key, true);
    }
  }

  private int numberOf(EncodedMessage message) throws IOException {
    Integer number = messages.get(message);
    if (number == null) {
      number = messages.size();
      messages.put(message, number);
      line(
          JSON.createObjectNode()
              .put("type", "message")
              .put("message", number)
              .put("text", message.text())
              .put("bytes", message.bytes()));
    }
    return number;
  }

  private void line(ObjectNode json) throws IOException {
    byte[] bytes = JSON.writeValueAsBytes(json);
    checksum.update(bytes);
    out.write(bytes);
    out.write('\n');
  }
}
