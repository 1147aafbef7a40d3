package io.menger.core.internal.ideal;

import io.menger.api.Context;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.SeededRandom;
import io.menger.api.Signed;
import java.nio.ByteBuffer;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;

/**
 * The signatures and the coin of one run. Both follow from the run's seed, which no plugin is
 * given, so the nodes of a cluster need share nothing else. It is a model, and no cryptography.
 */
public class SeededCrypto {
  /** A tag is this mark, the signer's mark and a keyed hash, so it can be found in any bytes. */
  private static final int MARK = 0xd5a9_c3e7;

  private static final int TAG_BYTES = 16;

  private final long seed;
  private final IdSet faulty;
  private final Set<String> tossed = new HashSet<>();

  /** Creates them for a run with this seed and these faulty nodes. */
  public SeededCrypto(long seed, IdSet faulty) {
    this.seed = seed;
    this.faulty = faulty;
  }

  /** Does what {@link Context#sign} does at a node. */
  public <T> Signed<T> sign(NodeId signer, T value) {
    long key = keyOf(signer);
    ByteBuffer tag = ByteBuffer.allocate(TAG_BYTES).putInt(MARK).putInt(markOf(key));
    return new Signed<>(signer, value, Payload.of(tag.putLong(ValueHash.of(key, value)).flip()));
  }

  /** Does what {@link Context#verify} does. */
  public boolean verify(Signed<?> signed) {
    return sign(signed.signer(), signed.value()).tag().equals(signed.tag());
  }

  private long keyOf(NodeId signer) {
    return new SeededRandom(seed, "key " + signer).nextLong();
  }

  private static int markOf(long key) {
    return (int) (key >>> 32);
  }

  /** Returns the tags in an encoded message that bear the mark of one of these signers. */
  public Set<Payload> tagsIn(byte[] message, IdSet signers) {
    Set<Payload> tags = new LinkedHashSet<>();
    ByteBuffer bytes = ByteBuffer.wrap(message);
    for (int at = 0; at + TAG_BYTES <= message.length; at++) {
      if (bytes.getInt(at) == MARK) {
        int mark = bytes.getInt(at + Integer.BYTES);
        if (signers.stream().anyMatch(signer -> markOf(keyOf(signer)) == mark)) {
          tags.add(Payload.of(bytes.slice(at, TAG_BYTES)));
        }
      }
    }
    return tags;
  }

  /** Does what {@link Context#coin} does at a node. */
  public SeededRandom coin(NodeId asker, String name) {
    if (!faulty.contains(asker)) {
      tossed.add(name);
    }
    return new SeededRandom(seed, (tossed.contains(name) ? "coin " : "guess ") + name);
  }
}
