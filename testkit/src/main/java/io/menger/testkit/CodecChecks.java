package io.menger.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import io.menger.api.Channel;
import io.menger.api.Process;
import io.menger.api.Protocol;
import io.menger.api.SeededRandom;
import io.menger.api.attack.Attack;
import io.menger.api.codec.Codec;
import io.menger.api.codec.MalformedMessageException;
import io.menger.core.simulation.Simulation;
import io.menger.core.simulation.Verdict;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;

/** Puts a protocol's codec to the messages of a real run, and to damaged copies of them. */
final class CodecChecks {
  private static final int MUTANTS = 1500;

  private CodecChecks() {}

  static <M> void roundTrip(SentMessages<M> traffic) {
    Protocol<M> protocol = traffic.setup().protocol();
    for (List<M> channel : traffic.channels()) {
      Codec<M> sender = protocol.newCodec();
      Codec<M> meter = protocol.newCodec();
      Codec<M> receiver = protocol.newCodec();
      for (M message : channel) {
        byte[] bytes = sender.toBytes(message);
        assertEquals(bytes.length, meter.measure(message), () -> "the measured size of " + message);
        try {
          assertEquals(message, receiver.fromBytes(bytes), "decoded in its channel's order");
          assertEquals(
              message,
              protocol.newCodec().fromBytes(protocol.newCodec().toBytes(message)),
              "decoded alone");
        } catch (MalformedMessageException e) {
          fail("the codec rejects its own bytes for " + message, e);
        }
      }
    }
  }

  static <M> void fuzz(SentMessages<M> traffic) {
    Protocol<M> protocol = traffic.setup().protocol();
    SeededRandom random = new SeededRandom(traffic.setup().scenario().seed(), "fuzz");
    List<M> originals = traffic.messages();
    List<M> mutants = new ArrayList<>();
    for (int i = 0; i < MUTANTS && !originals.isEmpty(); i++) {
      byte[] bytes = damaged(protocol.newCodec().toBytes(random.pick(originals)), random);
      decode(protocol.newCodec(), bytes).ifPresent(mutants::add);
    }
    Simulation.of(traffic.setup())
        .attack(sending(mutants))
        .build()
        .run()
        .verdict()
        .findings()
        .stream()
        .filter(finding -> finding.property().equals(Verdict.EXCEPTION))
        .forEach(finding -> fail("on a message that the codec accepts, " + finding.detail()));
  }

  private static <M> Optional<M> decode(Codec<M> codec, byte[] bytes) {
    try {
      return Optional.of(codec.fromBytes(bytes));
    } catch (MalformedMessageException clean) {
      return Optional.empty();
    } catch (RuntimeException e) {
      throw new AssertionError(
          "the codec must throw MalformedMessageException, not "
              + e
              + ", for "
              + HexFormat.of().formatHex(bytes),
          e);
    }
  }

  private static byte[] damaged(byte[] original, SeededRandom random) {
    int length = random.nextInt(4) == 0 ? random.nextInt(original.length + 4) : original.length;
    byte[] bytes = Arrays.copyOf(original, length);
    for (int changes = 1 + random.nextInt(2); changes > 0 && length > 0; changes--) {
      bytes[random.nextInt(length)] = (byte) random.nextInt(random.nextBoolean() ? 8 : 256);
    }
    return bytes;
  }

  private static <M> Attack<M> sending(List<M> messages) {
    return node ->
        new Process<>() {
          @Override
          public void start() {
            messages.forEach(node::sendToAll);
          }

          @Override
          public void receive(Channel<M> from, M message) {}
        };
  }
}
