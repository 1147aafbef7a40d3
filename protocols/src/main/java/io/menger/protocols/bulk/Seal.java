package io.menger.protocols.bulk;

import io.menger.api.Payload;
import io.menger.api.internal.Text;
import io.menger.protocols.wire.Digests;
import io.menger.protocols.wire.Message;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The claim of a batch. It starts with the number of payloads in two bytes. A small batch goes on
 * with the byte 0 and the payloads, each after a length byte; any other with 1 and their digest.
 */
final class Seal {
  /** A batch goes whole if its payloads and their lengths have at most this many bytes. */
  private static final int WHOLE_BYTES = 2 * Digests.BYTES;

  private static final int KIND_AT = Short.BYTES;
  private static final int HEAD_BYTES = KIND_AT + 1;
  private static final byte WHOLE = 0;
  private static final byte DIGEST = 1;

  private Seal() {}

  static Payload of(List<Payload> batch) {
    ByteBuffer claim = ByteBuffer.allocate(HEAD_BYTES + WHOLE_BYTES).putShort((short) batch.size());
    if (goesWhole(batch)) {
      claim.put(WHOLE);
      batch.forEach(payload -> claim.put((byte) payload.size()).put(payload.asBuffer()));
    } else {
      claim.put(DIGEST).put(Digests.of(batch).asBuffer());
    }
    return Payload.of(claim.flip());
  }

  static boolean goesWhole(List<Payload> batch) {
    int bytes = 0;
    for (int i = 0; i < batch.size() && bytes <= WHOLE_BYTES; i++) {
      bytes += 1 + batch.get(i).size();
    }
    return bytes <= WHOLE_BYTES;
  }

  /** Returns the number of payloads, or 0 if these bytes are no claim. */
  static int count(Payload claim) {
    if (claim.size() <= HEAD_BYTES || claim.size() > HEAD_BYTES + WHOLE_BYTES) {
      return 0;
    }
    ByteBuffer bytes = claim.asBuffer();
    int count = bytes.getShort(0);
    if (count < 1 || count > Message.Body.MAX_PAYLOADS) {
      return 0;
    }
    if (bytes.get(KIND_AT) != WHOLE) {
      return bytes.get(KIND_AT) == DIGEST && claim.size() == HEAD_BYTES + Digests.BYTES ? count : 0;
    }
    int at = HEAD_BYTES;
    int found = 0;
    for (; at < claim.size(); found++) {
      at += 1 + Byte.toUnsignedInt(bytes.get(at));
    }
    return at == claim.size() && found == count ? count : 0;
  }

  /** Returns the payloads of a well-formed claim, or null if it holds only their digest. */
  static @Nullable List<Payload> contentOf(Payload claim) {
    ByteBuffer bytes = claim.asBuffer();
    if (bytes.get(KIND_AT) == DIGEST) {
      return null;
    }
    List<Payload> batch = new ArrayList<>();
    for (int at = HEAD_BYTES; at < claim.size(); at += 1 + bytes.get(at)) {
      batch.add(Payload.of(bytes.slice(at + 1, bytes.get(at))));
    }
    return batch;
  }

  /** Says in words what a well-formed claim holds. */
  static String describe(Payload claim) {
    List<Payload> content = contentOf(claim);
    return content != null
        ? content.stream().map(Payload::toString).collect(Collectors.joining(", "))
        : Text.count(count(claim), "payload")
            + " with digest "
            + HexFormat.of().formatHex(claim.toByteArray(), HEAD_BYTES, HEAD_BYTES + 4);
  }
}
