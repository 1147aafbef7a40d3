package io.menger.core.stack;

import io.menger.api.Protocol;
import io.menger.core.internal.stack.Stacking;

/**
 * Puts protocols on their bases.
 *
 * @deprecated It is a part of Menger's own runtimes. A protocol names its base in {@link
 *     Protocol#base()}.
 */
@Deprecated(since = "1.2.0")
@SuppressWarnings("exports") // Callers reach the inherited methods through this class.
public final class Stacks extends Stacking {
  private Stacks() {}
}
