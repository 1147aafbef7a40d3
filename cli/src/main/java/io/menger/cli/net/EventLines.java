package io.menger.cli.net;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.menger.api.NodeId;
import io.menger.api.Topology;
import io.menger.api.output.Blame;
import io.menger.api.output.Gap;
import io.menger.api.output.Mistake;
import io.menger.cli.common.Json;
import io.menger.cli.common.Terminal;
import io.menger.support.Addresses;
import io.menger.transport.Node;
import io.menger.transport.NodeBuilder;
import io.menger.transport.NodeListener;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A daemon's output, in JSON Lines. A line is flushed before the node records its delivery. */
final class EventLines implements NodeListener<byte[]> {
  private final Terminal terminal;
  private final Consumer<Throwable> onFailure;
  private @Nullable Node<byte[]> node;

  EventLines(Terminal terminal, Consumer<Throwable> onFailure) {
    this.terminal = terminal;
    this.onFailure = onFailure;
  }

  /** Starts the node under the lock that printing takes, so that "ready" is the first line. */
  synchronized Node<byte[]> start(NodeBuilder<byte[]> builder, Optional<String> metrics) {
    Node<byte[]> started = builder.listener(this).start();
    node = started;

    ObjectNode line = event("ready").put("id", started.id().name());
    line.put("address", Addresses.format(started.address()));
    metrics.ifPresent(address -> line.put("metrics", address));
    print(line);
    return started;
  }

  @Override
  public void onDelivery(NodeId source, long sequence, byte[] payload) {
    ObjectNode line = event("delivery").put("source", source.name()).put("sequence", sequence);
    try {
      line.put(
          "payload",
          StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(payload)).toString());
    } catch (CharacterCodingException notText) {
      line.put("payloadBase64", Base64.getEncoder().encodeToString(payload));
    }
    print(line);
  }

  @Override
  public void onTopology(Topology topology) {
    ObjectNode line = event("topology").set("nodes", Json.names(topology.nodes()));
    line.set("edges", Json.links(topology.edges()));
    print(line);
  }

  @Override
  public void onGap(Gap gap) {
    print(
        event("gap")
            .put("kind", Json.word(gap.kind()))
            .put("source", gap.source().name())
            .put("first", gap.first())
            .put("last", gap.last())
            .put("neighbor", gap.neighbor().name()));
  }

  @Override
  public void onMistake(Mistake mistake) {
    print(
        event("mistake")
            .put("kind", Json.word(mistake.kind()))
            .put("subject", mistake.subject().name())
            .put("description", mistake.description()));
  }

  @Override
  public void onBlame(Blame finding) {
    print(Json.putBlame(event("blame"), finding));
  }

  void acknowledged(long line, long sequence) {
    print(event("ack").put("line", line).put("sequence", sequence));
  }

  void lineRefused(long line, String reason) {
    print(event("line-refused").put("line", line).put("reason", reason));
  }

  void reloaded() {
    print(event("reloaded").put("address", Addresses.format(node().address())));
  }

  void reloadRefused(String reason) {
    print(event("reload-refused").put("reason", reason));
  }

  /** Returns the node, waiting if it is being started. */
  synchronized Node<byte[]> node() {
    if (node == null) {
      throw new IllegalStateException("the node has not started");
    }
    return node;
  }

  @Override
  public void onFailure(Throwable failure) {
    onFailure.accept(failure);
  }

  private static ObjectNode event(String kind) {
    return Json.result().put("event", kind);
  }

  private void print(ObjectNode line) {
    if (!write(line)) {
      // Closing the node inside the listener's call keeps it from recording this delivery as made.
      node().close();
      onFailure.accept(new IOException("cannot write to standard output"));
    }
  }

  private synchronized boolean write(ObjectNode line) {
    terminal.print(line.toString());
    return !terminal.out().checkError();
  }
}
