package io.menger.adversaries;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.SeededRandom;
import io.menger.api.attack.Claim;
import io.menger.protocols.wire.Gone;
import io.menger.protocols.wire.Message;
import io.menger.protocols.wire.Message.Copy;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Faulty nodes that make the search for k ids that meet all copies slow. Their sets are large and
 * meet pairwise, so no bound from disjoint sets ends a branch, and only the liars meet them all.
 */
public final class SlowSearch extends AimingAdversary {
  /** Two random sets share this many ids on average, so that few pairs are disjoint. */
  private static final int SHARED_IDS = 6;

  /** Creates the plugin. */
  public SlowSearch() {
    super(
        "slow-search", Limits.RELAYS, "Sends large sets that meet pairwise, to slow the searches.");
  }

  @Override
  Barrage draw(Aim aim) {
    SeededRandom dice = aim.dice();
    boolean decoys = dice.nextBoolean();
    boolean notices = dice.nextInt(3) == 0 && aim.dialect().hasNotices();
    boolean due = dice.nextBoolean();
    int count = aim.effort().choose(3, 6, 6) * (1 + dice.nextInt(2));
    return Barrage.once(
        "sends %s with large sets that meet pairwise%s"
            .formatted(
                notices ? "notices" : "copies",
                decoys ? ", in which other ids are commoner than the liars'" : ""),
        aim.victims().mostSurrounded(aim.progress().busySource()),
        peer -> {
          NodeId source = aim.progress().busySource();
          // No true copy ever settles the last number of a window, unless the source is very busy.
          long number =
              due && !notices
                  ? aim.progress().next(source)
                  : aim.progress().lastInWindow(source, peer);
          Claim.Value value = notices ? new Gone() : aim.junk().small(0);
          int size = size(aim, peer);
          List<Message> lies = new ArrayList<>();
          for (int i = 0; i < count; i++) {
            // A third of the sets have no decoy, so no choice of decoys meets them all.
            IdSet set = hardSet(aim.ownDice(), size, decoys && i % 3 > 0);
            lies.add(new Copy(source, number, value, set));
          }
          return lies;
        });
  }

  /** A search may try every way to take one id from each of k sets. */
  private static int size(Aim aim, NodeId peer) {
    int most = Math.max(1, aim.limits().relays(peer) - 1);
    int branches = aim.effort().choose(400, 10_000, Integer.MAX_VALUE);
    if (aim.effort().level() == Effort.Level.FULL) {
      return most;
    }
    return Math.min(most, (int) StrictMath.pow(branches, 1.0 / Math.max(2, aim.k())));
  }

  /**
   * A decoy is in three of four sets that have any, and so in half of all sets. Each is in other
   * sets than the next, so that none can stand in for another.
   */
  private static IdSet hardSet(SeededRandom dice, int size, boolean withDecoys) {
    int decoys = size / 2;
    int others = Math.min(InventedIds.COUNT - decoys, Math.max(2 * size, size * size / SHARED_IDS));
    Set<NodeId> set = new HashSet<>();
    for (int i = 0; withDecoys && i < decoys; i++) {
      if (dice.nextInt(4) > 0) {
        set.add(InventedIds.get(i));
      }
    }
    while (set.size() < size) {
      set.add(InventedIds.get(decoys + dice.nextInt(others)));
    }
    return IdSet.copyOf(set);
  }
}
