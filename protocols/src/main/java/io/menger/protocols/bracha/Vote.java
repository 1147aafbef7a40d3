package io.menger.protocols.bracha;

import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.codec.Decoder;
import io.menger.api.codec.Encoder;
import io.menger.api.codec.MalformedMessageException;
import java.nio.ByteBuffer;
import java.util.Optional;

/**
 * An echo or a ready for one broadcast. Below, it is a kind byte, the source, the sequence number
 * and then the payload to the end. A proposal is the byte 0 and the payload; its source and
 * sequence number follow from the order in which it arrives.
 */
record Vote(boolean isReady, NodeId source, long sequence, Payload payload) {
  /** The largest payload that leaves room for a vote's header. */
  static final int MAX_PAYLOAD_BYTES = Payload.MAX_BYTES - 2 * NodeId.MAX_BYTES;

  private static final int PROPOSAL = 0;
  private static final int ECHO = 1;
  private static final int READY = 2;

  Payload toPayload() {
    return join(
        new Encoder().writeNumber(isReady ? READY : ECHO).writeId(source).writeNumber(sequence),
        payload);
  }

  static Optional<Vote> parse(Payload bytes) {
    ByteBuffer buffer = bytes.asBuffer();
    Decoder in = new Decoder(buffer);
    try {
      int kind = in.readNumber("the kind of vote", READY);
      return kind == PROPOSAL
          ? Optional.empty()
          : Optional.of(new Vote(kind == READY, in.readId(), in.readNumber(), Payload.of(buffer)))
              .filter(vote -> vote.payload.size() <= MAX_PAYLOAD_BYTES);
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
