package io.menger.core.ideal;

import io.menger.api.Context;
import io.menger.api.IdSet;
import io.menger.core.internal.ideal.SeededCrypto;

/**
 * The signatures and the coin of one run.
 *
 * @deprecated It is a part of Menger's own runtimes. A process calls {@link Context#sign}, {@link
 *     Context#verify} and {@link Context#coin}.
 */
@Deprecated(since = "1.2.0")
@SuppressWarnings("exports") // Callers reach the inherited methods through this class.
public final class IdealCrypto extends SeededCrypto {
  /** Creates them for a run with this seed and these faulty nodes. */
  public IdealCrypto(long seed, IdSet faulty) {
    super(seed, faulty);
  }
}
