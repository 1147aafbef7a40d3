package io.menger.core.internal.stack;

import io.menger.api.IdSet;
import io.menger.api.Payload;
import io.menger.api.Protocol;
import io.menger.api.codec.Decoder;
import io.menger.api.codec.Encoder;
import io.menger.api.codec.MalformedMessageException;
import java.util.Optional;

/**
 * A message of the upper protocol, as one payload of the base.
 *
 * @param receivers who is to get it; if nobody is named, everyone
 */
record Envelope<M>(IdSet receivers, M message) {
  Payload toPayload(Protocol<M> upper) {
    Encoder out = new Encoder().writeIds(receivers);
    upper.newCodec().encode(message, out);
    return Payload.of(out.asBuffer());
  }

  /** Returns nothing for a liar's junk. */
  static <M> Optional<Envelope<M>> open(Payload payload, Protocol<M> upper) {
    try {
      Decoder in = new Decoder(payload.asBuffer());
      Envelope<M> envelope = new Envelope<>(in.readIdSet(), upper.newCodec().decode(in));
      in.expectEnd();
      return Optional.of(envelope);
    } catch (MalformedMessageException e) {
      return Optional.empty();
    }
  }
}
