package io.menger.adversaries;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.attack.Claim;
import io.menger.protocols.wire.Message;
import io.menger.protocols.wire.Message.Copy;
import io.menger.protocols.wire.Weights;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Makes copies that weigh as much as they can, so that few of them fill a neighbour's budget. The
 * weight is in the value where that can be large, and otherwise in a set of long ids.
 */
final class Ballast {
  /** Two sets that share no id are both useful, and leave the slot's own limit unreached. */
  static final int COPIES_PER_SLOT = 2;

  /** This many slots with large values fill the default budget twice. Any run can afford them. */
  private static final int FEW_SLOTS = 9;

  private static final int MOST_SLOTS = 1024;

  private final Effort effort;
  private final List<IdSet> sets = new ArrayList<>();
  private final List<Claim.Value> values = new ArrayList<>();
  private final long weight;

  /** Prepares copies for one neighbour, light enough for several to fit a budget of this size. */
  Ballast(Aim aim, JunkValues junk, NodeId peer, long budget, boolean padded) {
    long most = Math.min(aim.limits().slotBytes(peer) * 2 / 5, budget / 4);
    boolean inValue = junk.mostWeight() > 0;
    int idBytes = inValue ? InventedIds.SHORT_BYTES : NodeId.MAX_BYTES;
    int idWeight = Weights.PER_ID + idBytes;
    // At each hop a copy waits a turn for each id in its set, which makes large sets costly.
    int affordable = inValue ? aim.effort().choose(12, 40, 120) : aim.effort().choose(6, 30, 120);
    int padding = (int) Math.min(affordable, most / idWeight);
    int size = padded || !inValue ? aim.limits().largeSet(peer, padding) : 1;
    List<NodeId> ids = InventedIds.ofLength(COPIES_PER_SLOT * size, Math.min(idBytes, most / 2));
    for (int i = 0; i < COPIES_PER_SLOT; i++) {
      sets.add(IdSet.copyOf(ids.subList(i * size, (i + 1) * size)));
    }
    long bare = Weights.ofEmptyCopy(peer) + Weights.ofIds(size, sets.get(0).encodedSize());
    long ofValue = Math.max(0, Math.min(junk.mostWeight(), most - bare));
    for (int i = 0; i < COPIES_PER_SLOT; i++) {
      values.add(junk.weighing(ofValue, i));
    }
    this.effort = aim.effort();
    this.weight = bare + ofValue;
  }

  /** Returns how many slots it takes to reach this weight, or as many as the run can afford. */
  int slotsFor(long total) {
    int most = Math.max(FEW_SLOTS, effort.afford(COPIES_PER_SLOT * MOST_SLOTS) / COPIES_PER_SLOT);
    return (int) Math.min(most, total / (COPIES_PER_SLOT * weight) + 1);
  }

  /** Returns the copies for one slot. */
  List<Message> copies(NodeId source, long number) {
    return copies(source, number, values::get);
  }

  /** Returns the copies for one slot, with other values. */
  List<Message> copies(NodeId source, long number, IntFunction<Claim.Value> value) {
    return IntStream.range(0, COPIES_PER_SLOT)
        .<Message>mapToObj(i -> new Copy(source, number, value.apply(i), sets.get(i)))
        .toList();
  }
}
