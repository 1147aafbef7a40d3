package io.menger.adversaries;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.protocols.wire.Message;
import io.menger.protocols.wire.Message.Copy;
import java.util.ArrayList;
import java.util.List;

/** Faulty nodes that fill each neighbour's budget with heavy copies about real sources. */
public final class FillLinks extends AimingAdversary {
  /** The Explorer inside another protocol has at least this budget. */
  private static final long LEAST_DISCOVERY_BYTES = 1 << 20;

  /** Due slots might be exempt from the budget, so the full effort sends them this many budgets. */
  private static final int BUDGETS_FOR_DUE_SLOTS = 16;

  private enum Variant {
    VIEWS("long false neighbourhoods of far nodes"),
    FUTURE_OF_QUIET("future numbers of quiet sources"),
    FUTURE_OF_BUSY("future numbers of a busy source"),
    DUE("the due slots of quiet sources"),
    BATCHES("batches that all begin at the next number");

    final String words;

    Variant(String words) {
      this.words = words;
    }
  }

  /** Creates the plugin. */
  public FillLinks() {
    super(
        "fill-links",
        Limits.NEIGHBOR_KIB,
        "Fills neighbor-kib with heavy copies about real sources.");
  }

  @Override
  Barrage draw(Aim aim) {
    Variant variant = aim.dice().pick(variants(aim.dialect()));
    boolean namesAll = aim.dice().nextInt(4) > 0 && variant == Variant.VIEWS;
    // Each neighbour must hear the liar's own neighbourhood, or far nodes could not confirm it.
    IdSet targets = aim.victims().someNeighbors(aim.ownDice(), 3);
    IdSet all = aim.victims().allNeighbors();
    return Barrage.once(
        "fills its neighbours' budgets with "
            + variant.words
            + (namesAll ? ", after naming every node as its neighbour" : ""),
        namesAll ? all : targets,
        peer -> {
          List<Message> lies = new ArrayList<>();
          if (namesAll) {
            lies.add(new Copy(aim.liar(), 1, aim.victims().correct(), IdSet.of()));
          }
          if (targets.contains(peer) || !all.contains(peer)) {
            lies.addAll(
                variant == Variant.VIEWS
                    ? views(aim, peer, Math.max(0, targets.indexOf(peer)))
                    : claims(aim, peer, variant));
          }
          return lies;
        });
  }

  private static List<Variant> variants(Dialect dialect) {
    List<Variant> variants = new ArrayList<>();
    if (dialect.takesNeighborhoods()) {
      variants.addAll(List.of(Variant.VIEWS, Variant.VIEWS));
    }
    if (dialect.kind() != Dialect.Kind.NEIGHBORHOODS) {
      variants.add(Variant.DUE);
    }
    if (dialect.hasSequences()) {
      variants.addAll(List.of(Variant.FUTURE_OF_QUIET, Variant.FUTURE_OF_BUSY));
    }
    if (dialect.kind() == Dialect.Kind.SEALS) {
      variants.addAll(List.of(Variant.BATCHES, Variant.BATCHES));
    }
    return variants;
  }

  /** Returns junk neighbourhoods of real sources, that weigh about twice Explorer's budget. */
  private static List<Message> views(Aim aim, NodeId peer, int place) {
    long budget = aim.limits().neighborBytes(peer);
    if (aim.dialect().kind() != Dialect.Kind.NEIGHBORHOODS) {
      budget = Math.max(budget, LEAST_DISCOVERY_BYTES);
    }
    Ballast ballast = new Ballast(aim, JunkValues.ofNeighborhoods(), peer, budget, false);
    List<NodeId> far = aim.victims().farthestFirst(peer);
    far.remove(peer);
    int slots = Math.min(far.size(), ballast.slotsFor(2 * budget));
    List<Message> lies = new ArrayList<>();
    for (int i = 0; i < slots; i++) {
      // Each neighbour gets other sources, so that none finds the others' junk useless.
      lies.addAll(ballast.copies(far.get((place * slots + i) % far.size()), 1));
    }
    return lies;
  }

  private static List<Message> claims(Aim aim, NodeId peer, Variant variant) {
    long budget = aim.limits().neighborBytes(peer);
    Ballast ballast = new Ballast(aim, aim.junk(), peer, budget, false);
    boolean due = variant == Variant.DUE || variant == Variant.BATCHES;
    int budgets = due ? aim.effort().choose(2, 4, BUDGETS_FOR_DUE_SLOTS) : 1;
    int most = Ballast.COPIES_PER_SLOT * ballast.slotsFor(budgets * budget);
    List<Message> lies = new ArrayList<>();
    for (NodeId source : sources(aim, peer, variant)) {
      long next = aim.progress().next(source);
      long last = aim.progress().lastInWindow(source, peer);
      int slots =
          switch (variant) {
            case BATCHES -> Message.Body.MAX_PAYLOADS;
            case DUE -> 1;
            default -> (int) (last - next);
          };
      for (int i = 0; i < slots && lies.size() < most; i++) {
        int payloads = i + 1;
        lies.addAll(
            variant == Variant.BATCHES
                ? ballast.copies(source, next + i, tag -> aim.junk().batch(payloads, tag))
                // The last numbers of a window stay undecided for longest.
                : ballast.copies(source, due ? next : last - i));
      }
    }
    return lies;
  }

  private static List<NodeId> sources(Aim aim, NodeId peer, Variant variant) {
    List<NodeId> sources = aim.victims().farthestFirst(peer);
    sources.removeIf(aim.progress()::isBusy);
    if (variant == Variant.FUTURE_OF_BUSY) {
      sources.add(0, aim.progress().busySource());
    }
    sources.remove(peer);
    return sources;
  }
}
