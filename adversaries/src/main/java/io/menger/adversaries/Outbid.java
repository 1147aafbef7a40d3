package io.menger.adversaries;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.internal.Text;
import io.menger.protocols.wire.Gone;
import io.menger.protocols.wire.Message.Copy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Faulty nodes that hand a neighbour a new small copy in every turn. A slot relays one copy a turn,
 * and if that is always the smallest, a longer true copy waits for as long as the liars go on.
 */
public final class Outbid extends AimingAdversary {
  private static final int MOST_TURNS = 3000;
  private static final long HIGH_NUMBER = 1L << 50;

  private enum Variant {
    VERSIONS,
    NOTICES,
    SHRINKING
  }

  /** Creates the plugin. */
  public Outbid() {
    super("outbid", Limits.COPIES, "Keeps a smaller, newer copy due in every turn, for a while.");
  }

  @Override
  Barrage draw(Aim aim) {
    List<Variant> variants = new ArrayList<>(List.of(Variant.SHRINKING));
    if (aim.dialect().takesNeighborhoods()) {
      variants.add(Variant.VERSIONS);
    }
    if (aim.dialect().hasNotices()) {
      variants.add(Variant.NOTICES);
    }
    Variant variant = aim.dice().pick(variants);
    IdSet targets = aim.pincers();
    return variant == Variant.SHRINKING
        ? shrinking(aim, targets)
        : rising(aim, targets, variant == Variant.NOTICES);
  }

  /** A higher number makes a set useful again, so a few one-id sets can be reused for ever. */
  private static Barrage rising(Aim aim, IdSet targets, boolean notices) {
    // A newer copy replaces one that still waits, so few versions travel far.
    int turns = (int) Math.min(MOST_TURNS, (notices ? 1L : 4L) * aim.effort().allowance());
    JunkValues junk = JunkValues.ofNeighborhoods();
    return new Barrage(
        "sends a %s in each of %s"
            .formatted(notices ? "higher notice" : "newer version", Text.count(turns, "turn")),
        targets,
        turns,
        false,
        (peer, turn) ->
            List.of(
                new Copy(
                    aim.progress().busySource(),
                    HIGH_NUMBER + turn,
                    notices ? new Gone() : junk.small(JunkValues.firstTag(targets, peer)),
                    IdSet.of(InventedIds.get(turn % (aim.usefulWidth() + 1))))));
  }

  /** Keeps one number, and sends all useful sets of one size and then those of the next smaller. */
  private static Barrage shrinking(Aim aim, IdSet targets) {
    int width = aim.usefulWidth();
    int most = aim.effort().afford(MOST_TURNS / width);
    List<IdSet> sets = new ArrayList<>();
    // With the liar added, a set must still be smaller than a true copy's.
    NodeId busy = aim.progress().busySource();
    int nearest =
        targets.stream().mapToInt(peer -> aim.victims().distance(busy, peer)).min().orElse(0);
    int firstId = 0;
    for (int size = 1; size <= Math.max(1, nearest - 3) && sets.size() < most; size++) {
      // Each size has ids of its own, or its sets would evict the larger ones that are still due.
      List<NodeId> ground = InventedIds.range(firstId, size + width);
      firstId += ground.size();
      sets.addAll(UsefulSets.of(ground, size, most - sets.size()));
    }
    Collections.reverse(sets);
    return new Barrage(
        "sends ever smaller sets for " + Text.count(sets.size(), "turn"),
        targets,
        sets.size(),
        false,
        (peer, turn) -> {
          NodeId source = aim.progress().busySource();
          return List.of(
              new Copy(
                  source,
                  aim.progress().next(source),
                  aim.junk().small(JunkValues.firstTag(targets, peer) + turn),
                  sets.get(turn)));
        });
  }
}
