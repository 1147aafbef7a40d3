package io.menger.transport.internal.link;

import static org.assertj.core.api.Assertions.assertThat;

import io.menger.api.NodeId;
import io.menger.api.SeededRandom;
import io.menger.api.codec.Codec;
import io.menger.api.codec.MalformedMessageException;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.netty.channel.embedded.EmbeddedChannel;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FramesTest {
  private static final NodeId A = NodeId.of("a");
  private static final LinkOptions OPTIONS =
      new LinkOptions(A, "test", 1, 1, Medium.MEMORY, null, 60, Long.MAX_VALUE, false);

  static byte[] bytesOf(ByteBuf buffer) {
    byte[] bytes = ByteBufUtil.getBytes(buffer);
    buffer.release();
    return bytes;
  }

  private static Connection connectionOn(EmbeddedChannel channel) {
    Connection connection = new Connection(A, 1, channel, OPTIONS, () -> {}, closed -> {});
    channel.pipeline().addLast(new Frames(), connection);
    return connection;
  }

  /** Returns the stream of a ping, which stands in for the hello, and then of these messages. */
  private static byte[] streamOf(List<ByteBuffer> messages) {
    EmbeddedChannel channel = new EmbeddedChannel();
    Connection sender = connectionOn(channel);
    messages.forEach(message -> sender.send(message.duplicate()));
    sender.flush();
    ByteBuf stream = Frames.end(Frames.begin(Unpooled.buffer(), Frames.PING));
    channel.outboundMessages().forEach(frame -> stream.writeBytes(bytesOf((ByteBuf) frame)));
    return bytesOf(stream);
  }

  /** Feeds a stream in random pieces, and returns why it was rejected, if it was. */
  private static Optional<String> receive(
      byte[] stream, SeededRandom random, List<ByteBuffer> messages) {
    EmbeddedChannel channel = new EmbeddedChannel();
    Connection receiver = connectionOn(channel);
    try {
      for (int at = 0; at < stream.length && receiver.isOpen(); ) {
        int piece = 1 + random.nextInt(stream.length - at);
        channel.writeInbound(Unpooled.copiedBuffer(stream, at, piece));
        at += piece;
        for (ByteBuffer message = receiver.take(); message != null; message = receiver.take()) {
          messages.add(message);
        }
      }
      return receiver.isOpen() ? Optional.empty() : Optional.of(receiver.closeReason());
    } catch (MalformedMessageException e) {
      return Optional.of("malformed message");
    } finally {
      channel.finishAndReleaseAll();
    }
  }

  private static ByteBuffer randomBytes(SeededRandom random, int length) {
    byte[] bytes = new byte[length];
    random.nextBytes(bytes);
    return ByteBuffer.wrap(bytes);
  }

  private static byte[] mutated(byte[] sound, SeededRandom random) {
    byte[] bytes =
        Arrays.copyOf(
            sound, random.nextInt(4) == 0 ? 1 + random.nextInt(2 * sound.length) : sound.length);
    for (int left = random.nextInt(4); left >= 0; left--) {
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
    }
    return bytes;
  }

  @Test
  void messagesOfEverySizeSurviveBatchingAndSplitting() {
    SeededRandom random = new SeededRandom(1);
    List<ByteBuffer> sent =
        Stream.of(
                0,
                1,
                127,
                128,
                16_384,
                49_000 - 120,
                Codec.MAX_MESSAGE_BYTES,
                5,
                Frames.BATCH_BYTES,
                0)
            .map(length -> randomBytes(random, length))
            .toList();
    List<ByteBuffer> received = new ArrayList<>();
    assertThat(receive(streamOf(sent), random, received)).isEmpty();
    assertThat(received).isEqualTo(sent);
  }

  @Test
  void fuzzedStreamsAreTakenOrCleanlyRejected() {
    SeededRandom random = new SeededRandom(2);
    int rejected = 0;
    for (int run = 0; run < 4000; run++) {
      List<ByteBuffer> messages =
          Stream.generate(() -> randomBytes(random, random.nextInt(12))).limit(3).toList();
      Optional<String> rejection =
          receive(mutated(streamOf(messages), random), random, new ArrayList<>());
      rejection.ifPresent(reason -> assertThat(reason).matches("malformed (frame: .*|message)"));
      rejected += rejection.isPresent() ? 1 : 0;
    }
    assertThat(rejected).isBetween(800, 3600);
  }

  @Test
  void fuzzedHellosAreReadOrCleanlyRejected() {
    SeededRandom random = new SeededRandom(3);
    byte[] frame =
        bytesOf(new Hello(Hello.Form.OFFER, A, NodeId.of("zü"), "broadcast", null).toFrame());
    byte[] sound = Arrays.copyOfRange(frame, Integer.BYTES, frame.length);
    int rejected = 0;
    for (int run = 0; run < 20_000; run++) {
      try {
        assertThat(Hello.read(ByteBuffer.wrap(mutated(sound, random))).protocol()).isNotEmpty();
      } catch (MalformedMessageException e) {
        rejected++;
      }
    }
    assertThat(rejected).isBetween(10_000, 19_900);
  }

  @Test
  void aLargeFirstFrameIsRejectedBeforeItsBodyComes() {
    byte[] length = ByteBuffer.allocate(4).putInt(Frames.MAX_FIRST_BYTES + 1).array();
    assertThat(receive(length, new SeededRandom(4), new ArrayList<>()).orElseThrow())
        .contains("outside the limit of 1 to 4096");
  }

  @Test
  void aHelloOfALaterVersionIsReadAsFarAsThisOneGoes() throws MalformedMessageException {
    ByteBuffer hello =
        ByteBuffer.wrap(
            HexFormat.of().parseHex("014d4e475209" + "0161017a0170" + "05010900" + "ffff"));
    assertThat(Hello.read(hello))
        .isEqualTo(
            new Hello(Hello.Form.FULL, A, NodeId.of("z"), "p", new Hello.Details(5, 1, 9, false)));
  }
}
