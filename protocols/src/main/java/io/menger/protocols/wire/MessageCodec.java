package io.menger.protocols.wire;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.attack.Claim;
import io.menger.api.codec.Codec;
import io.menger.api.codec.Decoder;
import io.menger.api.codec.Encoder;
import io.menger.api.codec.MalformedMessageException;
import io.menger.core.versioning.Announcement;
import io.menger.protocols.wire.Message.Ack;
import io.menger.protocols.wire.Message.Alert;
import io.menger.protocols.wire.Message.Copy;
import io.menger.protocols.wire.Message.Missing;
import io.menger.protocols.wire.Message.Reason;
import io.menger.protocols.wire.Message.Repeat;
import io.menger.protocols.wire.Message.Resend;
import io.menger.protocols.wire.Message.ResendAll;
import io.menger.protocols.wire.Message.Synced;
import io.menger.protocols.wire.Message.Tuple;
import io.menger.support.BroadcastSettings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes a message as a one-byte tag and its fields. The tags are stored in traces: never renumber.
 */
public final class MessageCodec implements Codec<Message> {
  /** The widest window that a node may offer. */
  public static final int MAX_WINDOW = BroadcastSettings.MAX_WINDOW;

  /** The revision of the protocols that share the relay. 2 has notices and evidence, 3 digests. */
  public static final int REVISION = 3;

  private static final int TUPLE = 0;
  private static final int VERSIONED_TUPLE = 1;
  private static final int ALERT = 2;
  private static final int NEIGHBORHOOD_COPY = 3;
  private static final int PAYLOAD_COPY = 4;
  private static final int TRAIL_COPY = 5;
  private static final int RESEND = 6;
  private static final int RESEND_ALL = 7;
  private static final int ACK = 8;
  private static final int SYNCED = 9;
  private static final int MISSING = 10;
  private static final int REPEAT = 11;
  private static final int NOTICE = 12;
  private static final int SUSPECTS = 13;
  private static final int BODY = 14;
  private static final int WANT = 15;
  private static final int DIGEST_COPY = 16;

  private @Nullable RecentPayloads payloads;

  @Override
  public void encode(Message message, Encoder out) {
    if (message instanceof Copy copy) {
      encodeCopy(copy, out);
    } else if (message instanceof Tuple tuple) {
      Announcement said = tuple.announcement();
      out.writeNumber(isPlain(said) ? TUPLE : VERSIONED_TUPLE).writeId(tuple.source());
      if (!isPlain(said)) {
        out.writeNumber(said.version()).writeNumber(said.pendingLinks());
      }
      out.writeIds(said.neighbors());
    } else if (message instanceof Alert alert) {
      out.writeNumber(ALERT).writeNumber(alert.reason().code()).writeId(alert.subject());
    } else if (message instanceof Resend resend) {
      out.writeNumber(RESEND).writeId(resend.source());
    } else if (message instanceof ResendAll) {
      out.writeNumber(RESEND_ALL);
    } else if (message instanceof Ack ack) {
      out.writeNumber(ACK).writeId(ack.source()).writeNumber(ack.sequence());
    } else if (message instanceof Synced synced) {
      out.writeNumber(SYNCED).writeNumber(synced.window());
    } else if (message instanceof Missing missing) {
      out.writeNumber(MISSING).writeId(missing.source()).writeNumber(missing.sequence());
    } else if (message instanceof Repeat repeat) {
      out.writeNumber(REPEAT).writeId(repeat.source()).writeNumber(repeat.sequence());
    } else if (message instanceof Message.Suspects suspects) {
      out.writeNumber(SUSPECTS).writeIds(suspects.nodes()).writeIds(suspects.pardons());
    } else if (message instanceof Message.Body body) {
      out.writeNumber(BODY)
          .writeId(body.source())
          .writeNumber(body.last())
          .writeNumber(body.payloads().size());
      body.payloads().forEach(out::writePayload);
    } else if (message instanceof Message.Want want) {
      out.writeNumber(WANT)
          .writeId(want.source())
          .writeNumber(want.sequence())
          .writeNumber(want.later() ? 1 : 0);
    }
  }

  private static boolean isPlain(Announcement said) {
    return said.version() == 1 && said.pendingLinks() == 0;
  }

  private void encodeCopy(Copy copy, Encoder out) {
    if (copy.value() instanceof Trail trail) {
      out.writeNumber(TRAIL_COPY).writeId(copy.source()).writeIds(trail.hops());
      return;
    }
    if (copy.value() instanceof Gone) {
      out.writeNumber(NOTICE).writeId(copy.source()).writeNumber(copy.number());
      out.writeIds(copy.relays());
      return;
    }
    if (copy.value() instanceof Digest digest) {
      out.writeNumber(DIGEST_COPY).writeId(copy.source()).writeNumber(copy.number());
      out.writeIds(copy.relays()).writeNumber(digest.ofNeighborhood() ? 1 : 0);
      out.writePayload(digest.hash());
      return;
    }
    out.writeNumber(copy.value() instanceof Payload ? PAYLOAD_COPY : NEIGHBORHOOD_COPY);
    out.writeId(copy.source()).writeNumber(copy.number()).writeIds(copy.relays());
    if (copy.value() instanceof Payload payload) {
      int distance = payloads().referTo(payload);
      out.writeNumber(distance);
      if (distance == 0) {
        out.writePayload(payload);
      }
    } else {
      out.writeIds((IdSet) copy.value());
    }
  }

  @Override
  public int firstRevision(Message message) {
    if (message instanceof Copy copy && copy.value() instanceof Digest) {
      return 3;
    }
    boolean notice = message instanceof Copy copy && copy.value() instanceof Gone;
    return notice || message instanceof Message.Suspects ? 2 : 1;
  }

  @Override
  public int measure(Message message) {
    if (message instanceof Copy copy && !(copy.value() instanceof Trail)) {
      int head = 1 + copy.source().encodedSize() + Encoder.sizeOf(copy.number());
      return head + copy.relays().encodedSize() + measureValue(copy.value());
    }
    if (message instanceof Tuple tuple && isPlain(tuple.announcement())) {
      return 1 + tuple.source().encodedSize() + tuple.announcement().neighbors().encodedSize();
    }
    if (message instanceof Message.Body body) {
      int head =
          1
              + body.source().encodedSize()
              + Encoder.sizeOf(body.last())
              + Encoder.sizeOf(body.payloads().size());
      return head + body.payloads().stream().mapToInt(Payload::encodedSize).sum();
    }
    return Codec.super.measure(message);
  }

  private int measureValue(Claim.Value value) {
    if (value instanceof Payload payload) {
      int distance = payloads().referTo(payload);
      return Encoder.sizeOf(distance) + (distance == 0 ? payload.encodedSize() : 0);
    }
    return value.encodedSize();
  }

  @Override
  public Message decode(Decoder in) throws MalformedMessageException {
    return switch (in.readNumber("the kind of message", DIGEST_COPY)) {
      case TUPLE -> new Tuple(in.readId(), in.readIdSet());
      case VERSIONED_TUPLE -> decodeVersionedTuple(in);
      case ALERT ->
          new Alert(Reason.of(in.readNumber("the reason", Reason.LAST_CODE)), in.readId());
      case NEIGHBORHOOD_COPY -> decodeCopy(in, false);
      case PAYLOAD_COPY -> decodeCopy(in, true);
      case TRAIL_COPY -> {
        NodeId sink = in.readId();
        yield new Trail(in.readIdList()).toSink(sink);
      }
      case RESEND -> new Resend(in.readId());
      case RESEND_ALL -> new ResendAll();
      case ACK -> new Ack(in.readId(), in.readNumber());
      case SYNCED -> new Synced(in.readNumber("the window", MAX_WINDOW));
      case MISSING -> new Missing(in.readId(), in.readNumber());
      case REPEAT -> new Repeat(in.readId(), in.readNumber());
      case NOTICE -> Gone.upTo(in.readId(), in.readNumber(), in.readIdSet());
      case SUSPECTS -> new Message.Suspects(in.readIdSet(), in.readIdList());
      case BODY -> decodeBody(in);
      case DIGEST_COPY -> decodeDigestCopy(in);
      default -> new Message.Want(in.readId(), in.readNumber(), in.readNumber("a flag", 1) == 1);
    };
  }

  private static Copy decodeDigestCopy(Decoder in) throws MalformedMessageException {
    NodeId source = in.readId();
    long number = in.readNumber();
    IdSet relays = in.readIdSet();
    Digest digest = new Digest(in.readNumber("a flag", 1) == 1, in.readPayload());
    if (digest.hash().size() != Digests.BYTES) {
      throw new MalformedMessageException(
          "a digest has " + digest.hash().size() + " bytes, not " + Digests.BYTES);
    }
    return new Copy(source, number, digest, relays);
  }

  private static Message.Body decodeBody(Decoder in) throws MalformedMessageException {
    NodeId source = in.readId();
    long last = in.readNumber();
    Payload[] payloads =
        new Payload[in.readNumber("the number of payloads", Message.Body.MAX_PAYLOADS)];
    int bytes = 0;
    for (int i = 0; i < payloads.length; i++) {
      payloads[i] = in.readPayload();
      bytes += payloads[i].size();
    }
    if (bytes > Payload.MAX_BYTES) {
      throw new MalformedMessageException(
          "a body has " + bytes + " bytes, over the limit of " + Payload.MAX_BYTES);
    }
    return new Message.Body(source, last, List.of(payloads));
  }

  private static Tuple decodeVersionedTuple(Decoder in) throws MalformedMessageException {
    NodeId source = in.readId();
    long version = in.readNumber();
    int pending = in.readNumber("the number of unanswered ports", Decoder.MAX_IDS);
    return new Tuple(source, new Announcement(version, in.readIdSet(), pending));
  }

  private Copy decodeCopy(Decoder in, boolean ofPayload) throws MalformedMessageException {
    NodeId source = in.readId();
    long number = in.readNumber();
    IdSet relays = in.readIdSet();
    return new Copy(source, number, ofPayload ? decodePayload(in) : in.readIdSet(), relays);
  }

  private Payload decodePayload(Decoder in) throws MalformedMessageException {
    int distance = in.readNumber("a payload reference", RecentPayloads.MAX_COUNT);
    if (distance > 0) {
      return payloads().get(distance);
    }
    Payload payload = in.readPayload();
    payloads().add(payload);
    return payload;
  }

  private RecentPayloads payloads() {
    if (payloads == null) {
      payloads = new RecentPayloads();
    }
    return payloads;
  }
}
