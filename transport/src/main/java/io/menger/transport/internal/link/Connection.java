package io.menger.transport.internal.link;

import static java.util.Objects.requireNonNull;

import io.menger.api.NodeId;
import io.menger.api.codec.Codec;
import io.menger.api.codec.Decoder;
import io.menger.api.codec.MalformedMessageException;
import io.menger.api.internal.Text;
import io.netty.buffer.ByteBuf;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.handler.ssl.NotSslRecordException;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An authenticated connection to one neighbour, with bounded queues both ways. Its owner takes
 * messages when it has time for them; until then TCP holds the neighbour back.
 */
@SuppressWarnings("FutureReturnValueIgnored") // A failed write closes the channel.
public final class Connection extends ChannelInboundHandlerAdapter {
  private static final int QUEUE_BYTES = 256 << 10;
  private static final int CONGESTED_BYTES = 4 << 20;
  private static final int FRAME_OVERHEAD = 256;

  /** A large frame on a slow line shows no progress until all of it has gone. */
  private static final int TIMEOUTS_PER_STALL = 4;

  private final NodeId peer;
  private final int revision;
  private final Channel channel;
  private final LinkOptions options;
  private final Runnable onReady;
  private final Consumer<Connection> onClosed;
  private final Queue<ByteBuffer> received = new ArrayDeque<>();
  private final Future<?> ticks;
  private long receivedBytes;
  private @Nullable ByteBuf batch;

  /** A batch tends to be like the last, and growing a buffer means copying it. */
  private int expectedBatchBytes = FRAME_OVERHEAD;

  private long unsentBytes;
  private boolean unflushed;
  private boolean wroteSinceTick;
  private int silentSeconds;
  private int stalledSeconds;
  private boolean ignored;
  private @Nullable String closeReason;

  Connection(
      NodeId peer,
      int revision,
      Channel channel,
      LinkOptions options,
      Runnable onReady,
      Consumer<Connection> onClosed) {
    this.peer = peer;
    this.revision = revision;
    this.channel = channel;
    this.options = options;
    this.onReady = onReady;
    this.onClosed = onClosed;
    // Counts ticks instead of reading a clock, so that a pause of this node times out no neighbour.
    this.ticks = channel.eventLoop().scheduleWithFixedDelay(this::tick, 1, 1, TimeUnit.SECONDS);
  }

  /** Returns the neighbour. */
  public NodeId peer() {
    return peer;
  }

  /** Returns the neighbour's revision of the protocol. */
  public int revision() {
    return revision;
  }

  @Override
  public void channelRead(ChannelHandlerContext context, Object message) {
    ByteBuffer frame = (ByteBuffer) message;
    byte type = frame.get();
    if (ignored) {
      channel.config().setAutoRead(false);
    } else if (type == Frames.MESSAGES && frame.hasRemaining() && isOpen()) {
      received.add(frame);
      countReceived(frame.capacity() + FRAME_OVERHEAD);
      onReady.run();
    } else if (type != Frames.PING || frame.hasRemaining()) {
      close("malformed frame: type " + type + " with " + Text.count(frame.remaining(), "byte"));
    }
  }

  /**
   * Throws away what the neighbour sends from now on. It is read only once a second, so that TCP
   * holds a flood back and a dead link is still noticed.
   */
  public void ignore() {
    ignored = true;
    received.clear();
  }

  private void countReceived(int change) {
    receivedBytes += change;
    channel.config().setAutoRead(receivedBytes < QUEUE_BYTES);
  }

  @Override
  public void channelReadComplete(ChannelHandlerContext context) {
    silentSeconds = 0;
  }

  /** Takes the bytes of the next message, or returns null if none has come. */
  public @Nullable ByteBuffer take() throws MalformedMessageException {
    ByteBuffer frame = received.peek();
    if (frame == null) {
      return null;
    }
    int length = new Decoder(frame).readNumber("a message's length", Codec.MAX_MESSAGE_BYTES);
    if (length > frame.remaining()) {
      throw new MalformedMessageException("a message runs past the end of its frame");
    }
    ByteBuffer message = frame.slice(frame.position(), length);
    frame.position(frame.position() + length);
    if (!frame.hasRemaining()) {
      received.remove();
      countReceived(-frame.capacity() - FRAME_OVERHEAD);
    }
    return message;
  }

  /** Adds a message to the batch that the next {@link #flush} sends. */
  public void send(ByteBuffer message) {
    if (!isOpen()) {
      return;
    }
    if (batch == null) {
      batch =
          Frames.begin(
              channel.alloc().heapBuffer(message.remaining() + expectedBatchBytes),
              Frames.MESSAGES);
    }
    int length = message.remaining();
    for (; length >= 0x80; length >>>= 7) {
      batch.writeByte(length | 0x80);
    }
    if (batch.writeByte(length).writeBytes(message).writerIndex() >= Frames.BATCH_BYTES) {
      endBatch();
    }
  }

  private void endBatch() {
    ByteBuf frame = batch;
    if (frame != null) {
      batch = null;
      expectedBatchBytes = Math.min(frame.writerIndex(), Frames.BATCH_BYTES) + FRAME_OVERHEAD;
      write(frame);
    }
  }

  private void write(ByteBuf frame) {
    int weight = frame.readableBytes() + FRAME_OVERHEAD;
    unsentBytes += weight;
    unflushed = true;
    wroteSinceTick = true;
    channel
        .write(Frames.end(frame))
        .addListener(
            written -> {
              boolean wasCongested = isCongested();
              unsentBytes -= weight;
              if (wasCongested && !isCongested()) {
                onReady.run();
              }
              stalledSeconds = 0;
              if (!written.isSuccess()) {
                close(describe(written.cause()));
              }
            });
    if (unsentBytes > options.sendLimit()) {
      close("it does not read: " + Text.count(unsentBytes, "byte") + " wait to be sent");
    }
  }

  /** Hands what was sent to the network. */
  public void flush() {
    endBatch();
    if (unflushed) {
      unflushed = false;
      channel.flush();
    }
  }

  /** Returns whether the neighbour reads more slowly than this node sends. */
  public boolean isBacklogged() {
    return isOpen() && unsentBytes > QUEUE_BYTES;
  }

  /** Returns whether the send queue is so long that messages which can wait should do so. */
  public boolean isCongested() {
    return !isOpen() || unsentBytes > CONGESTED_BYTES;
  }

  private void tick() {
    if (channel.config().isAutoRead() && ++silentSeconds > options.timeoutSeconds()) {
      close("it has been silent for " + options.timeoutSeconds() + " s");
    } else if (unsentBytes > 0
        && ++stalledSeconds / TIMEOUTS_PER_STALL >= options.timeoutSeconds()) {
      close("it does not read: nothing could be sent for " + stalledSeconds + " s");
    } else if (!wroteSinceTick) {
      write(Frames.begin(channel.alloc().heapBuffer(Long.BYTES), Frames.PING));
      flush();
    }
    wroteSinceTick = false;
    if (ignored) {
      channel.config().setAutoRead(true);
    }
  }

  @Override
  public void exceptionCaught(ChannelHandlerContext context, Throwable failure) {
    close(describe(failure));
  }

  @Override
  public void channelInactive(ChannelHandlerContext context) {
    close("it hung up");
  }

  /** Closes the connection. That is reported later, so a process may be in mid-step. */
  public void close(String reason) {
    if (isOpen()) {
      closeReason = reason;
      ticks.cancel(false);
      received.clear();
      if (batch != null) {
        batch.release();
        batch = null;
      }
      hangUp(channel);
      channel.eventLoop().execute(() -> onClosed.accept(this));
    }
  }

  /** Returns whether messages can still pass. */
  public boolean isOpen() {
    return closeReason == null;
  }

  Channel channel() {
    return channel;
  }

  String closeReason() {
    return requireNonNull(closeReason);
  }

  /** Closes the socket without TLS's closing message, which a neighbour might never read. */
  static void hangUp(Channel channel) {
    ChannelHandlerContext first = channel.pipeline().firstContext();
    if (first != null) {
      first.close();
    } else {
      channel.close();
    }
  }

  static String describe(Throwable failure) {
    Throwable root = failure;
    while (root.getCause() != null) {
      root = root.getCause();
    }
    String text = Objects.requireNonNullElse(root.getMessage(), root.getClass().getSimpleName());
    if (root instanceof NotSslRecordException) {
      return "it does not speak TLS";
    }
    return root instanceof MalformedMessageException ? "malformed frame: " + text : text;
  }
}
