package io.menger.adversaries;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.SeededRandom;
import io.menger.api.attack.Claim;
import io.menger.protocols.wire.Digest;
import io.menger.protocols.wire.Message;
import io.menger.protocols.wire.Message.Copy;
import java.util.ArrayList;
import java.util.List;

/**
 * Faulty nodes that fill one slot with as many copies as a link may hold. The sets are as short as
 * so many useful sets can be, so a true copy with a longer set is the one to go.
 */
public final class FillSets extends AimingAdversary {
  /** Each copy is compared with all that are kept, so even the full effort stops here. */
  private static final int MOST_COPIES = 1024;

  /** Only this many are sent if the limit is out of reach, since more would prove nothing. */
  private static final int TOKEN_COPIES = 6;

  private static final int DEFAULT_COPIES = 256;
  private static final long HIGH_VERSION = 1L << 40;

  private enum Ids {
    REAL("real members' ids"),
    SHORT("invented ids"),
    LONG("invented ids of 1,024 bytes");

    final String words;

    Ids(String words) {
      this.words = words;
    }
  }

  private enum Values {
    MANY("a false value for each"),
    ONE("one false value"),
    TRUE("the true value");

    final String words;

    Values(String words) {
      this.words = words;
    }
  }

  /** Creates the plugin. */
  public FillSets() {
    super("fill-sets", Limits.COPIES, "Fills max-copies with short sets that are each useful.");
  }

  @Override
  Barrage draw(Aim aim) {
    SeededRandom dice = aim.dice();
    Ids ids = dice.pick(List.of(Ids.REAL, Ids.SHORT, Ids.SHORT, Ids.LONG));
    // A relay shrinks copies of one value until few are left, so many values fill a slot better.
    Values values = dice.nextInt(3) > 0 ? Values.MANY : dice.pick(List.of(Values.ONE, Values.TRUE));
    boolean later = dice.nextInt(3) == 0;
    boolean newer = later && aim.dialect().kind() == Dialect.Kind.NEIGHBORHOODS;
    boolean reserve = dice.nextBoolean();
    boolean digests = dice.nextInt(4) == 0 && aim.dialect().takesDigests();
    IdSet targets = aim.pincers();
    return Barrage.once(
        "fills a slot with useful sets of %s, with %s%s%s"
            .formatted(
                ids.words,
                values.words,
                digests ? " as its digest" : "",
                later ? ", under a later number" : ""),
        targets,
        peer -> {
          NodeId source = aim.progress().busySource();
          long number = later ? aim.progress().future(source, peer) : aim.progress().next(source);
          int tag = JunkValues.firstTag(targets, peer);
          Claim.Value one =
              aim.progress()
                  .truth(source, number)
                  .filter(truth -> values == Values.TRUE)
                  .orElse(aim.junk().small(tag));
          List<Message> lies = new ArrayList<>();
          for (IdSet set : sets(aim, ids, peer, source, count(aim, peer, source, reserve))) {
            Claim.Value value = values == Values.MANY ? aim.junk().small(tag + lies.size()) : one;
            lies.add(
                new Copy(
                    source,
                    newer ? HIGH_VERSION : number,
                    digests ? Digest.of(value) : value,
                    set));
          }
          return lies;
        });
  }

  private static int count(Aim aim, NodeId peer, NodeId source, boolean reserve) {
    NodeId victim = aim.victims().behind(peer, aim.ownDice());
    int most = aim.effort().afford(MOST_COPIES);
    int shared = aim.limits().copies(victim);
    int reserved = aim.limits().reservedCopies(victim);
    if (reserve && shared + reserved <= most) {
      return shared + reserved;
    }
    // With k=1 searches are cheap, so reach the limit whenever that would drop a true copy here.
    int junkSize = UsefulSets.sizeFor(shared, aim.usefulWidth()) + 1;
    if (aim.k() == 1
        && shared <= DEFAULT_COPIES
        && aim.victims().distance(source, peer) > junkSize) {
      return shared;
    }
    // A small limit is worth reaching, however large the graph is.
    return shared <= Math.max(most, aim.effort().choose(16, 32, 0)) ? shared : TOKEN_COPIES;
  }

  private static List<IdSet> sets(Aim aim, Ids ids, NodeId peer, NodeId source, int count) {
    int width = aim.usefulWidth();
    int size = UsefulSets.sizeFor(count, width);
    List<NodeId> ground = new ArrayList<>();
    if (ids == Ids.REAL) {
      // A node takes its own id out of a set, so those that the junk reaches last serve best.
      ground.addAll(aim.victims().farthestFirst(peer));
      ground.removeAll(List.of(peer, source));
    }
    ground.addAll(InventedIds.ofLength(size + width, ids == Ids.LONG ? NodeId.MAX_BYTES : 0));
    return UsefulSets.of(ground.subList(0, size + width), size, count);
  }
}
