package io.menger.api.property;

import io.menger.api.NodeId;
import io.menger.api.output.Delivery;
import io.menger.api.output.Gap;
import io.menger.api.output.Output;
import java.util.BitSet;

/** What became of one source's broadcasts at one correct node, read from its outputs alone. */
final class Fates {
  private final Run run;
  private final NodeId node;
  private final int count;

  // All of these are by sequence number.
  private final BitSet delivered = new BitSet();
  private final BitSet skippedAlone = new BitSet();
  private final BitSet skippedOnWord = new BitSet();
  private final BitSet refused = new BitSet();
  private final BitSet refusedBeforeAnySkip = new BitSet();

  /** What correct neighbours have withheld from it since it last got further. */
  private final BitSet withheld = new BitSet();

  /** Reads the fates of the source's first {@code count} broadcasts. */
  Fates(Run run, NodeId node, NodeId source, int count) {
    this.run = run;
    this.node = node;
    this.count = count;
    for (Output output : run.outputs(node)) {
      if (output instanceof Delivery delivery && delivery.source().equals(source)) {
        mark(delivered, delivery.sequence(), delivery.sequence());
        withheld.clear();
      } else if (output instanceof Gap gap && gap.source().equals(source)) {
        read(gap);
      }
    }
  }

  private void read(Gap gap) {
    // A liar's word shows nothing, and what only a liar lacks holds up no correct node.
    boolean correct = !run.faulty().contains(gap.neighbor());
    if (gap.kind() == Gap.Kind.SKIPPED) {
      mark(gap.neighbor().equals(node) ? skippedAlone : skippedOnWord, gap.first(), gap.last());
      withheld.clear();
    } else if (correct && gap.kind() == Gap.Kind.WITHHELD) {
      mark(withheld, gap.first(), gap.last());
    } else if (correct && gap.kind() == Gap.Kind.NEIGHBOR_BEHIND) {
      // The oldest go first, so those before the gap are gone too.
      BitSet gone = new BitSet();
      mark(gone, 1, gap.last());
      refused.or(gone);
      gone.andNot(skippedOnWord);
      refusedBeforeAnySkip.or(gone);
    }
  }

  private void mark(BitSet numbers, long first, long last) {
    if (Math.max(1, first) <= Math.min(last, count)) {
      numbers.set((int) Math.max(1, first), (int) Math.min(last, count) + 1);
    }
  }

  /** Returns the first broadcast after this one that it did not deliver. */
  int nextLacking(int sequence) {
    return delivered.nextClearBit(sequence + 1);
  }

  boolean skipped(int sequence) {
    return skippedAlone.get(sequence) || skippedOnWord.get(sequence);
  }

  boolean skippedOnWord(int sequence) {
    return skippedOnWord.get(sequence);
  }

  /**
   * Returns the number up to which the application has received every broadcast, or a gap for it.
   */
  int position() {
    BitSet settled = (BitSet) delivered.clone();
    settled.or(skippedAlone);
    settled.or(skippedOnWord);
    return settled.nextClearBit(1) - 1;
  }

  /**
   * Returns whether the node cannot restore its log. That happens when a crash takes the end of the
   * log, and a correct neighbour no longer has this broadcast or an earlier one. A node reports
   * only the first of a neighbour's rising refusals.
   */
  boolean cannotFetchAgain(long sequence) {
    return run.hadRestarts()
        && sequence <= position()
        && withheld.previousSetBit((int) sequence) >= 0;
  }

  /**
   * Returns the broadcasts that the node once had, and then told a correct neighbour were gone.
   * Those that it skipped because another node said so do not count, since that would turn a liar's
   * word into evidence.
   */
  BitSet dropped() {
    // A node skips alone what left its log before its slow application got there.
    BitSet had = (BitSet) delivered.clone();
    had.or(skippedAlone);
    if (run.hadRestarts()) {
      // A crash or a departure may take a broadcast before a slow application has seen it.
      had.or(refusedBeforeAnySkip);
    }
    had.and(refused);
    return had;
  }
}
