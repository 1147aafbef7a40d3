package io.menger.adversaries;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.SeededRandom;
import io.menger.api.internal.Text;
import io.menger.protocols.wire.Message;
import io.menger.protocols.wire.Message.Copy;
import io.menger.protocols.wire.Weights;
import java.util.ArrayList;
import java.util.List;

/**
 * Faulty nodes that fill one slot's memory on a link between correct nodes. The junk has short sets
 * and leaves less room than any copy needs, so a true copy with a longer set is the one to go.
 */
public final class FillSlots extends AimingAdversary {
  private static final int MOST_COPIES = 256;

  /** Creates the plugin. */
  public FillSlots() {
    super("fill-slots", Limits.SLOT_KIB, "Fills slot-kib with large false values in short sets.");
  }

  @Override
  Barrage draw(Aim aim) {
    SeededRandom dice = aim.dice();
    int hops = dice.pick(List.of(1, 1, 1, 2, 3));
    boolean future = dice.nextBoolean() && aim.dialect().hasSequences();
    boolean notice = dice.nextInt(3) == 0 && aim.dialect().hasNotices();
    IdSet targets = aim.pincers();
    return Barrage.once(
        "fills %s slot with large values, %s past its neighbours%s"
            .formatted(
                future ? "a future" : "the next",
                Text.count(hops, "hop"),
                notice ? ", and says that the broadcast is gone" : ""),
        targets,
        peer -> {
          NodeId source = aim.progress().busySource();
          long number = future ? aim.progress().future(source, peer) : aim.progress().next(source);
          List<Message> lies =
              fill(aim, peer, source, number, hops, JunkValues.firstTag(targets, peer));
          if (notice) {
            lies.add(new Message.Missing(source, number));
          }
          return lies;
        });
  }

  /** Returns copies that fill the slot exactly, once their sets have grown by so many hops. */
  private static List<Message> fill(
      Aim aim, NodeId peer, NodeId source, long number, int hops, int tag) {
    long limit =
        Math.min(
            aim.limits().slotBytes(peer),
            aim.limits().slotBytes(aim.victims().behind(peer, aim.ownDice())));
    // A route holds each id twice: in its set, and in its trail.
    int repeats = aim.dialect().kind() == Dialect.Kind.TRAILS ? 2 : 1;
    int gained = hops + 1;
    long gainedBytes = repeats * (1 + (long) gained * aim.victims().longestId());
    boolean inValues = aim.junk().mostWeight() > 0;
    int width = aim.usefulWidth();
    int most = aim.effort().afford(aim.effort().choose(10, 45, MOST_COPIES));

    int size = 0;
    long bare;
    int count;
    do {
      size++;
      bare = Weights.ofEmptyCopy(source) + Weights.ofIds(size + gained, gainedBytes);
      long heaviest = inValues ? aim.junk().mostWeight() : (long) repeats * size * NodeId.MAX_BYTES;
      count = (int) Math.min(most, limit / (bare + heaviest) + 1);
    } while (UsefulSets.count(size, width) < count);

    int smallValue = aim.junk().small(0).encodedSize();
    long idBytes = inValues ? 0 : (limit / count - bare - smallValue) / repeats / size - 2;
    List<Message> lies = new ArrayList<>();
    long room = limit;
    for (IdSet set : UsefulSets.of(InventedIds.ofLength(size + width, idBytes), size, count)) {
      room -= bare + set.encodedSize();
      lies.add(new Copy(source, number, aim.junk().weighing(room, tag + lies.size()), set));
      room -= aim.junk().mostWeight();
    }
    return lies;
  }
}
