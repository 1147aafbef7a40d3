package io.menger.adversaries;

import io.menger.api.Channel;
import io.menger.api.Payload;
import io.menger.api.Protocol;
import io.menger.api.attack.Claim;
import io.menger.protocols.wire.Message;
import io.menger.protocols.wire.Message.Copy;
import io.menger.protocols.wire.MessageCodec;
import java.util.List;

/**
 * What a protocol understands of the built-in messages, in which all aimed lies are written.
 *
 * @param isNative whether it takes them as they are, which a plugin or a node with ports does not
 * @param hasNotices whether it heeds word that broadcasts are gone
 */
record Dialect(Kind kind, boolean isNative, boolean hasNotices) {
  /** What a protocol's own copies carry. */
  enum Kind {
    NEIGHBORHOODS,
    PAYLOADS,
    SEALS,
    TRAILS
  }

  static Dialect of(Protocol<?> protocol) {
    boolean isNative = protocol.newCodec() instanceof MessageCodec;
    Kind kind =
        switch (protocol.goal()) {
          case DISCOVERY -> Kind.NEIGHBORHOODS;
          case ROUTING -> Kind.TRAILS;
          default -> Limits.has(protocol, "body-kib") ? Kind.SEALS : Kind.PAYLOADS;
        };
    return new Dialect(kind, isNative, isNative && Limits.has(protocol, Limits.WINDOW));
  }

  /** Returns whether the protocol takes neighbourhoods, if only in the Explorer inside it. */
  boolean takesNeighborhoods() {
    return isNative || kind == Kind.NEIGHBORHOODS;
  }

  /** Returns whether its values can be large, so that their digests may travel in their place. */
  boolean takesDigests() {
    return isNative && (kind == Kind.NEIGHBORHOODS || kind == Kind.PAYLOADS);
  }

  /** Returns whether a source has a slot for each sequence number. */
  boolean hasSequences() {
    return kind == Kind.PAYLOADS || kind == Kind.SEALS;
  }

  /** Sends a lie, translated into the protocol's own messages. */
  @SuppressWarnings("unchecked") // A protocol with the built-in codec has the built-in messages.
  <M> void tell(Coalition<M> coalition, Channel<M> link, Message lie) {
    if (isNative && !(kind == Kind.TRAILS && carriesPayload(lie))) {
      link.send((M) lie);
    } else if (lie instanceof Copy copy) {
      coalition.tell(
          link, new Claim(copy.source(), copy.number(), copy.value(), List.copyOf(copy.relays())));
    }
  }

  private static boolean carriesPayload(Message lie) {
    return lie instanceof Copy copy && copy.value() instanceof Payload;
  }
}
