package io.menger.protocols.wire;

import static io.menger.protocols.LoneProcess.copy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.Protocol;
import io.menger.api.SeededRandom;
import io.menger.api.codec.MalformedMessageException;
import io.menger.core.plugin.Plugins;
import io.menger.core.versioning.Announcement;
import io.menger.protocols.LoneProcess;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MessageCodecTest {
  private static final NodeId A = NodeId.of("a");

  /** Format 1. Traces and running nodes hold these bytes, so they must never change. */
  private static final Map<String, Message> STORED =
      new TreeMap<>(
          Map.ofEntries(
              Map.entry("000161010162", new Message.Tuple(A, IdSet.named("b"))),
              Map.entry(
                  "010161ac0202010162",
                  new Message.Tuple(A, new Announcement(300, IdSet.named("b"), 2))),
              Map.entry("02020161", new Message.Alert(Message.Reason.SMALL_CUT, A)),
              Map.entry("03016101010163010162", copy("a", 1, IdSet.named("b"), "c")),
              Map.entry("040161020000026869", copy("a", 2, Payload.of("hi"))),
              Map.entry(
                  "0501610201630162", new Trail(List.of(NodeId.of("c"), NodeId.of("b"))).toSink(A)),
              Map.entry("060161", new Message.Resend(A)),
              Map.entry("07", new Message.ResendAll()),
              Map.entry("08016105", new Message.Ack(A, 5)),
              Map.entry("098002", new Message.Synced(256)),
              Map.entry("0a016105", new Message.Missing(A, 5)),
              Map.entry("0b016100", new Message.Repeat(A, 0))));

  @Test
  void everyKindOfMessageKeepsItsBytes() throws MalformedMessageException {
    for (Map.Entry<String, Message> stored : STORED.entrySet()) {
      assertThat(HexFormat.of().formatHex(new MessageCodec().toBytes(stored.getValue())))
          .isEqualTo(stored.getKey());
      assertThat(new MessageCodec().fromBytes(HexFormat.of().parseHex(stored.getKey())))
          .isEqualTo(stored.getValue());
      assertThat(new MessageCodec().measure(stored.getValue()))
          .isEqualTo(stored.getKey().length() / 2);
    }
  }

  @Test
  void evidenceKeepsItsBytesAndIsNotForTheFirstRelease() throws MalformedMessageException {
    Message evidence = new Message.Suspects(IdSet.named("a", "b"), List.of(A, A));
    byte[] bytes = new MessageCodec().toBytes(evidence);

    assertThat(HexFormat.of().formatHex(bytes)).isEqualTo("0d02016101620201610161");
    assertThat(new MessageCodec().fromBytes(bytes)).isEqualTo(evidence);
    assertThat(new MessageCodec().firstRevision(evidence)).isEqualTo(2);
  }

  @Test
  void aDigestKeepsItsBytesAndIsNotForEarlierReleases() throws MalformedMessageException {
    Message digest = copy("a", 2, Digest.of(Payload.of("abc")), "b");
    byte[] bytes = new MessageCodec().toBytes(digest);

    // The hash is the first example in the standard for SHA-256.
    assertThat(HexFormat.of().formatHex(bytes))
        .isEqualTo(
            "100161020101620020ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
    assertThat(new MessageCodec().fromBytes(bytes)).isEqualTo(digest);
    assertThat(new MessageCodec().measure(digest)).isEqualTo(bytes.length);
    assertThat(new MessageCodec().firstRevision(digest)).isEqualTo(3);
    assertThatThrownBy(
            () -> new MessageCodec().fromBytes(HexFormat.of().parseHex("100161020000016a")))
        .hasMessageContaining("a digest has 1 bytes");
  }

  @Test
  void aPayloadCrossesALinkOnceAndBothEndsForgetInStep() throws MalformedMessageException {
    MessageCodec sender = new MessageCodec();
    MessageCodec meter = new MessageCodec();
    MessageCodec receiver = new MessageCodec();
    SeededRandom random = new SeededRandom(1);
    for (int i = 0; i < 6000; i++) {
      int which = random.nextInt(1500);
      Payload payload = Payload.of((which + ".").repeat(which % 100 == 0 ? 90_000 : 20));
      for (String relay : List.of("b", "c")) {
        Message message = copy("a", 1, payload, relay);
        byte[] bytes = sender.toBytes(message);
        assertThat(receiver.fromBytes(bytes)).isEqualTo(message);
        assertThat(meter.measure(message)).isEqualTo(bytes.length);
        assertThat(relay.equals("b") || bytes.length < 10).isTrue();
      }
    }
  }

  @Test
  void mutatedBytesGiveAMessageThatNoProcessChokesOnOrACleanRejection() {
    SeededRandom random = new SeededRandom(1);
    List<String> seeds = List.copyOf(STORED.keySet());
    List<Message> decoded = new ArrayList<>();
    MessageCodec codec = new MessageCodec();
    int rejected = 0;
    for (int i = 0; i < 100_000; i++) {
      try {
        Message message =
            codec.fromBytes(mutated(HexFormat.of().parseHex(random.pick(seeds)), random));
        assertThat(new MessageCodec().fromBytes(new MessageCodec().toBytes(message)))
            .isEqualTo(message);
        decoded.add(message);
      } catch (MalformedMessageException clean) {
        rejected++;
      }
    }
    assertThat(List.of(rejected, decoded.size())).allMatch(count -> count > 5000);
    for (Protocol<?> fixed :
        Plugins.load().protocols().stream().filter(BuiltInProtocol.class::isInstance).toList()) {
      Stream.concat(Stream.of(fixed), fixed.withLinkChanges().stream())
          .forEach(protocol -> feed(protocol, decoded, random));
    }
  }

  private static void feed(Protocol<?> protocol, List<Message> messages, SeededRandom random) {
    for (int life = 0; life < 20; life++) {
      LoneProcess node = new LoneProcess("p", 1, "a", "b", "c").start(protocol);
      for (int i = 0; i < 300; i++) {
        node.hear(random.pick(List.of("a", "b", "c")), random.pick(messages));
        if (random.nextInt(10) == 0) {
          node.process.flush();
        }
      }
      assertThat(node.view()).isNotNull();
      assertThat(node.process.gauges().values()).allMatch(value -> value >= 0);
    }
  }

  private static byte[] mutated(byte[] original, SeededRandom random) {
    byte[] bytes =
        random.nextInt(4) == 0
            ? Arrays.copyOf(original, 1 + random.nextInt(original.length + 3))
            : original;
    if (random.nextInt(8) == 0) {
      // The last byte is often a number: make it a huge one.
      bytes = Arrays.copyOf(bytes, bytes.length + 8);
      Arrays.fill(bytes, bytes.length - 9, bytes.length - 1, (byte) 0xff);
      bytes[bytes.length - 1] = 0x7f;
    }
    for (int changes = random.nextInt(3); changes > 0; changes--) {
      bytes[random.nextInt(bytes.length)] =
          (byte) (random.nextBoolean() ? random.nextInt(4) : random.nextInt(256));
    }
    return bytes;
  }
}
