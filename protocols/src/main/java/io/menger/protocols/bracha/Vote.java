package io.menger.protocols.bracha;

import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.codec.Decoder;
import io.menger.api.codec.Encoder;
import io.menger.api.codec.MalformedMessageException;
import java.nio.ByteBuffer;
import java.util.Optional;

/**
 * What one member says of one broadcast. Below, it is a kind byte, the source, the sequence number
 * and then the payload to the end. A proposal is the byte 0 and the payload; its source and
 * sequence number follow from the order in which it arrives.
 */
record Vote(Kind kind, NodeId source, long sequence, Payload payload) {
  /** The largest payload that leaves room for a vote's header. */
  static final int MAX_PAYLOAD_BYTES = Payload.MAX_BYTES - 2 * NodeId.MAX_BYTES;

  private static final int PROPOSAL = 0;

  /** The codes leave out those of a {@link Snapshot}'s entries. */
  enum Kind {
    ECHO(1),
    READY(2),
    /** Over digests: the voter has decided on one, and lacks its payload. */
    LACK(7),
    /** Over digests: the payload that the voter holds. */
    SUPPLY(8);

    private final int code;

    Kind(int code) {
      this.code = code;
    }
  }

  Vote as(Kind other, Payload content) {
    return new Vote(other, source, sequence, content);
  }

  Payload toPayload() {
    return join(
        new Encoder().writeNumber(kind.code).writeId(source).writeNumber(sequence), payload);
  }

  static Optional<Vote> parse(Payload bytes) {
    ByteBuffer buffer = bytes.asBuffer();
    Decoder in = new Decoder(buffer);
    try {
      long code = in.readNumber();
      for (Kind kind : Kind.values()) {
        if (kind.code == code) {
          return Optional.of(new Vote(kind, in.readId(), in.readNumber(), Payload.of(buffer)))
              .filter(vote -> vote.payload.size() <= MAX_PAYLOAD_BYTES);
        }
      }
      return Optional.empty();
    } catch (MalformedMessageException notAVote) {
      return Optional.empty();
    }
  }

  static Payload proposal(Payload payload) {
    return join(new Encoder().writeNumber(PROPOSAL), payload);
  }

  static boolean isProposal(Payload bytes) {
    return bytes.size() > 0
        && bytes.size() <= MAX_PAYLOAD_BYTES + 1
        && bytes.asBuffer().get() == PROPOSAL;
  }

  static Payload unwrapProposal(Payload bytes) {
    return isProposal(bytes) ? Payload.of(bytes.asBuffer().position(1)) : bytes;
  }

  static Payload wrapUnlessVote(Payload payload) {
    return payload.size() > MAX_PAYLOAD_BYTES || parse(payload).isPresent()
        ? payload
        : proposal(payload);
  }

  private static Payload join(Encoder header, Payload rest) {
    ByteBuffer whole = ByteBuffer.allocate(header.size() + rest.size());
    return Payload.of(whole.put(header.asBuffer()).put(rest.asBuffer()).flip());
  }
}
