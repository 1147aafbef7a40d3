package io.menger.transport.internal.host;

import static java.util.Objects.requireNonNull;

import io.menger.api.Channel;
import io.menger.api.NodeId;
import io.menger.api.Protocol;
import io.menger.api.codec.Codec;
import io.menger.api.codec.Decoder;
import io.menger.api.codec.Encoder;
import io.menger.api.codec.MalformedMessageException;
import io.menger.transport.internal.link.Connection;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** A connection as a process sees it, with a new codec for each direction. */
final class HostedChannel<M> implements Channel<M> {
  /** What all channels of a host share. */
  static final class Totals {
    final Encoder scratch = new Encoder();
    long messages;
    long bytes;
  }

  private final Connection connection;
  private final Codec<M> writer;
  private final Codec<M> reader;
  private final Totals totals;
  private long sent;
  private long received;

  HostedChannel(Connection connection, Protocol<M> protocol, Totals totals) {
    this.connection = connection;
    this.writer = protocol.newCodec();
    this.reader = protocol.newCodec();
    this.totals = totals;
  }

  @Override
  public NodeId peer() {
    return connection.peer();
  }

  @Override
  public void send(M message) {
    requireNonNull(message, "a message must not be null");
    if (!connection.isOpen() || writer.firstRevision(message) > connection.revision()) {
      return;
    }
    Encoder out = totals.scratch;
    out.clear();
    writer.encode(message, out);
    if (out.size() > Codec.MAX_MESSAGE_BYTES) {
      throw new IllegalArgumentException(
          "a message has " + out.size() + " bytes, over the limit of " + Codec.MAX_MESSAGE_BYTES);
    }
    sent++;
    totals.messages++;
    totals.bytes += out.size();
    connection.send(out.asBuffer());
  }

  @Override
  public boolean isCongested() {
    return connection.isCongested();
  }

  /** Returns the next message, or null if none waits. Bytes that are no message close the link. */
  @Nullable M take() {
    try {
      ByteBuffer bytes = connection.take();
      if (bytes == null) {
        return null;
      }
      Decoder in = new Decoder(bytes);
      M message = reader.decode(in);
      in.expectEnd();
      received++;
      return message;
    } catch (MalformedMessageException e) {
      connection.close("malformed message: " + e.getMessage());
    } catch (RuntimeException | StackOverflowError e) {
      // A codec's bug, but one that a neighbour can set off: it must not stop the node.
      connection.close("the codec threw " + e);
    }
    return null;
  }

  Connection connection() {
    return connection;
  }

  Traffic.Link traffic() {
    return new Traffic.Link(sent, received);
  }
}
