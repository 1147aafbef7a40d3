package io.menger.lab.cluster;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.menger.api.BadInputException;
import io.menger.core.plugin.Plugins;
import io.menger.core.scenario.Assembler;
import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

/** The child JVM's side of a {@link ChildMember}. */
final class MemberServer {
  private MemberServer() {}

  /** Takes the paths of plugins, and obeys the orders on standard input until it ends. */
  @SuppressWarnings(
      "FutureReturnValueIgnored") // Waiting for a stuck plugin would hide the end of input.
  public static void main(String[] args) throws IOException {
    PrintStream replies =
        new PrintStream(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8);
    // A plugin that prints must not corrupt the replies.
    System.setOut(System.err);
    Plugins plugins = Plugins.loadWith(Stream.of(args).map(Path::of).toList());
    ObjectMapper json = ControlJson.mapper(plugins.classLoader());
    BufferedReader orders =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    String line = orders.readLine();
    if (line == null) {
      return;
    }
    ControlJson.Assignment assignment = json.readValue(line, ControlJson.Assignment.class);
    try (Members members =
        new LocalMembers<>(Assembler.of(plugins).assemble(assignment.scenario()), 1)) {
      Member member = members.launch(assignment.id());
      reply(replies, json, member.contact().join());
      while ((line = orders.readLine()) != null) {
        member
            .obey(json.readValue(line, Member.Order.class))
            .thenAccept(status -> reply(replies, json, status))
            .exceptionally(MemberServer::endWith);
      }
    }
    // A plugin may have left a thread running.
    System.exit(0);
  }

  /** Ends this JVM if an order fails, or the cluster would wait for an answer until its timeout. */
  private static Void endWith(Throwable failure) {
    failure.printStackTrace(System.err);
    Runtime.getRuntime().halt(1);
    throw new AssertionError(failure);
  }

  private static void reply(PrintStream replies, ObjectMapper json, Object value) {
    try {
      replies.println(json.writeValueAsString(value));
    } catch (JsonProcessingException e) {
      Member.Failure failure = new Member.Failure(String.valueOf(cannotPass(e).getMessage()), true);
      reply(
          replies,
          json,
          new Member.Status(
              ((Member.Status) value).traffic(), 0, false, Map.of(), null, failure, null));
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
