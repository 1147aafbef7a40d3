package io.menger.adversaries;

import static java.util.Objects.requireNonNull;

import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.attack.Claim;
import io.menger.api.attack.World;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** One liar's ways to make a correct node look faulty. None sends what only a liar could. */
record Framing<M>(Coalition<M> coalition, Context<M> node, NodeId scapegoat) {
  private static final int MAX_REMEMBERED = 64;
  private static final int MAX_RUMORS = 200;
  private static final int MAX_STUFFING = 40;

  /** Accuses the scapegoat, directly or as if others had, and accuses others to the scapegoat. */
  Tactic<M> accusing() {
    boolean inOwnName = node.random().nextBoolean();
    int rumors = node.random().pick(List.of(0, 2 * node.k() + 1, MAX_RUMORS));
    int stuffing = node.random().pick(List.of(1, 1, 2, 3, 8, 20, 28, MAX_STUFFING));
    return new Tactic<>("accuses " + scapegoat) {
      @Override
      public void open(Channel<M> link) {
        for (int i = 0; i < rumors; i++) {
          coalition.accuse(link, bystanders(stuffing).with(scapegoat));
        }
        if (inOwnName || rumors == 0) {
          // The scapegoat would see through a lie about itself, so it is made to pass one on.
          coalition.accuse(
              link, link.peer().equals(scapegoat) ? bystanders(1) : IdSet.of(scapegoat));
        }
      }
    };
  }

  /**
   * Returns this many correct or invented nodes, from a pool of k more. The k left over meet every
   * other choice, so each choice is new evidence that a node must keep.
   */
  private IdSet bystanders(int count) {
    World<M> world = coalition.world();
    List<NodeId> pool =
        new ArrayList<>(world.topology().nodes().minus(world.faulty()).without(scapegoat));
    while (pool.size() < count + world.k()) {
      pool.add(coalition.fakeId("bystander" + pool.size()));
    }
    return IdSet.copyOf(
        node.random().shuffled(pool.subList(0, count + world.k())).subList(0, count));
  }

  /** Forges claims, each of which either is the scapegoat's or seems to have come through it. */
  Tactic<M> stuffing() {
    return new Tactic<>("puts " + scapegoat + " into the sets of its forgeries") {
      @Override
      public void open(Channel<M> link) {
        coalition.truths().forEach(truth -> plant(link, coalition.forged(truth)));
      }

      @Override
      public void send(Channel<M> link, M message) {
        link.send(message);
        coalition
            .read(message)
            .filter(claim -> !coalition.world().faulty().contains(claim.source()))
            .ifPresent(claim -> plant(link, coalition.forged(claim)));
      }
    };
  }

  private void plant(Channel<M> link, Claim lie) {
    if (!link.peer().equals(lie.source())) {
      // The scapegoat is given the bare lie, so that it relays it under its own name.
      boolean bare = link.peer().equals(scapegoat) || lie.source().equals(scapegoat);
      coalition.tell(link, lie.withRelays(bare ? List.of() : List.of(scapegoat)));
    }
  }

  /**
   * Tells only the scapegoat another value for the liars' claims, which it then honestly spreads.
   */
  Tactic<M> equivocating() {
    return Equivocate.tactic(coalition, "tells " + scapegoat, scapegoat::equals);
  }

  /**
   * Whenever a link comes up again, as after a restart, sends old values of claims that it has
   * overheard: as they were, and under the latest number, as if the source had forgotten itself.
   */
  Tactic<M> underCover() {
    Map<NodeId, Claim> first = new TreeMap<>();
    Map<NodeId, Claim> latest = new TreeMap<>();
    return new Tactic<>("passes off old claims as " + scapegoat + "'s doing when links come up") {
      @Override
      public void overhear(M message) {
        coalition
            .read(message)
            .filter(claim -> claim.relays().isEmpty() && !coalition.isOwnLie(message))
            .filter(claim -> first.size() < MAX_REMEMBERED || first.containsKey(claim.source()))
            .ifPresent(
                claim -> {
                  first.putIfAbsent(claim.source(), claim);
                  latest.merge(
                      claim.source(),
                      claim,
                      (old, next) -> next.number() > old.number() ? next : old);
                });
      }

      @Override
      public void open(Channel<M> link) {
        for (Claim old : List.copyOf(first.values())) {
          long now = requireNonNull(latest.get(old.source())).number();
          plant(link, old);
          plant(link, new Claim(old.source(), now, old.value(), List.of()));
        }
      }
    };
  }
}
