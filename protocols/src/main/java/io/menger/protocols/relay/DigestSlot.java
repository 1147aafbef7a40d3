package io.menger.protocols.relay;

import io.menger.api.attack.Claim;
import io.menger.protocols.wire.Digest;
import io.menger.protocols.wire.Message.Copy;
import org.jspecify.annotations.Nullable;

/**
 * Holds the digests of a slot's large values, for which there is always room. Once a digest is
 * confirmed, the slot makes room for the one value that matches it.
 */
final class DigestSlot {
  final Slot slot;

  /** The first value that matched the confirmed digest. */
  Claim.@Nullable Value expected;

  /** Whether the slot has given up its other large values, and takes no more. */
  boolean onlyDigests;

  DigestSlot(Slot slot) {
    this.slot = slot;
  }

  /** Returns the expected value if this is it, and otherwise the value itself. */
  Claim.Value share(long number, Claim.Value value) {
    Copy confirmed = slot.confirmed();
    if (confirmed == null || confirmed.number() != number || !KeptCopy.isLarge(value)) {
      return value;
    }
    if (expected == null && Digest.of(value).equals(confirmed.value())) {
      expected = value;
    }
    return expected != null && expected.equals(value) ? expected : value;
  }
}
