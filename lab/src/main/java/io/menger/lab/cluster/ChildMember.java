package io.menger.lab.cluster;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.menger.api.BadInputException;
import io.menger.api.NodeId;
import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** A member in a child JVM: each line on its input is answered by one on its output. */
final class ChildMember implements Member {

  private final NodeId id;
  private final ObjectMapper json;
  private final java.lang.Process jvm;
  private final Writer requests;
  private final BufferedReader replies;
  private final ExecutorService talker = Executors.newSingleThreadExecutor();
  private final CompletableFuture<Contact> contact;

  ChildMember(ControlJson.Assignment assignment, List<String> command, ObjectMapper json)
      throws IOException {
    this.id = assignment.id();
    this.json = json;
    jvm = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    requests = jvm.outputWriter(StandardCharsets.UTF_8);
    replies = jvm.inputReader(StandardCharsets.UTF_8);
    contact = CompletableFuture.supplyAsync(() -> ask(assignment, Contact.class), talker);
  }

  @Override
  public CompletableFuture<Contact> contact() {
    return contact;
  }

  @Override
  public CompletableFuture<Status> obey(Order order) {
    return CompletableFuture.supplyAsync(() -> ask(order, Status.class), talker);
  }

  private <T> T ask(Object request, Class<T> type) {
    try {
      requests.write(json.writeValueAsString(request) + "\n");
      requests.flush();
      String reply = replies.readLine();
      if (reply == null) {
        throw new EOFException();
      }
      return json.readValue(reply, type);
    } catch (JsonProcessingException e) {
      throw MemberServer.cannotPass(e);
    } catch (IOException e) {
      throw new BadInputException("the JVM of node " + id + " ended before the run did", e);
    }
  }

  CompletableFuture<?> kill() {
    talker.shutdownNow();
    return jvm.destroyForcibly().onExit();
  }
}
