package io.menger.adversaries;

import io.menger.api.Channel;
import io.menger.api.NodeId;
import io.menger.protocols.wire.Gone;
import io.menger.protocols.wire.Message;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** Sends a {@link Barrage} as fast as its links take it, and again on a link that comes back. */
final class BarrageTactic<M> extends Tactic<M> {
  /** The network counts as quiet once the liar has heard nothing for so many turns. */
  private static final int QUIET_TURNS = 30;

  /** A busy network is never quiet, and the attack must still end. */
  private static final int LONGEST_WAIT = 300;

  /** A cap for lies that the target keeps relaying. A hunt's budget runs out long before it. */
  private static final int MOST_VOLLEYS = 3000;

  private final Coalition<M> coalition;
  private final Aim aim;
  private final Barrage barrage;
  private final boolean relays;
  private final Map<NodeId, Front> fronts = new HashMap<>();
  private final Map<NodeId, Integer> attacks = new HashMap<>();
  private boolean started;
  private int quietTurns;

  /** How far the attack on one link has got. */
  private static final class Front {
    final Queue<Message> unsent = new ArrayDeque<>();
    int volleys;
    int waited;

    /** The number in the last lie, and whether a correct node has relayed a copy with it. */
    long lastNumber;

    boolean bites;

    /** On a new link the liar waits for the neighbour's positions, which tell it where to aim. */
    boolean awaitsPositions;
  }

  BarrageTactic(Coalition<M> coalition, Aim aim, Barrage barrage, boolean relays) {
    super(barrage.description() + (relays ? ", and also follows the protocol" : ""));
    this.coalition = coalition;
    this.aim = aim;
    this.barrage = barrage;
    this.relays = relays;
  }

  @Override
  public void open(Channel<M> link) {
    NodeId peer = link.peer();
    fronts.remove(peer);
    if ((barrage.targets().contains(peer) || aim.victims().isNewcomer(peer))
        && attacks.merge(peer, 1, Integer::sum) <= aim.effort().choose(2, 3, 8)) {
      Front front = new Front();
      front.awaitsPositions = started && aim.dialect().hasNotices();
      fronts.put(peer, front);
      advance(link, front);
    }
  }

  @Override
  public void send(Channel<M> link, M message) {
    if (relays || coalition.read(message).isEmpty()) {
      link.send(message);
    }
  }

  @Override
  public void overhear(M message) {
    quietTurns = 0;
    if (barrage.waitsForQuiet()
        && message instanceof Message.Copy copy
        && copy.value() instanceof Gone) {
      fronts.values().forEach(front -> front.bites |= copy.number() == front.lastNumber);
    }
  }

  @Override
  public void hear(Channel<M> link, M message) {
    quietTurns = 0;
    aim.progress().hear(link.peer(), message);
    Front front = fronts.get(link.peer());
    if (front != null && message instanceof Message.Synced) {
      front.awaitsPositions = false;
    }
  }

  @Override
  public boolean turn(List<Channel<M>> links) {
    started = true;
    quietTurns++;
    boolean again = false;
    for (Channel<M> link : links) {
      Front front = fronts.get(link.peer());
      again |= front != null && advance(link, front);
    }
    return again;
  }

  /** Sends what is due on a link, and returns whether it needs another turn. */
  private boolean advance(Channel<M> link, Front front) {
    if (front.awaitsPositions) {
      return false;
    }
    if (front.unsent.isEmpty() && hasWaited(front)) {
      if (front.volleys >= (front.bites ? MOST_VOLLEYS : barrage.volleys())) {
        return false;
      }
      front.waited = 0;
      front.bites = false;
      front.unsent.addAll(barrage.lies().volley(link.peer(), front.volleys++));
      front.lastNumber = numberIn(front.unsent.peek());
    }
    while (!front.unsent.isEmpty() && !link.isCongested()) {
      aim.dialect().tell(coalition, link, front.unsent.remove());
    }
    // A congested link gives its node a turn when it has room again.
    return front.unsent.isEmpty() && (front.volleys < barrage.volleys() || barrage.waitsForQuiet());
  }

  private static long numberIn(@Nullable Message lie) {
    return lie instanceof Message.Missing missing
        ? missing.sequence()
        : lie instanceof Message.Copy copy ? copy.number() : 0;
  }

  private boolean hasWaited(Front front) {
    return !barrage.waitsForQuiet()
        || front.volleys == 0
        || Math.min(++front.waited, quietTurns) >= QUIET_TURNS
        || front.waited >= LONGEST_WAIT;
  }
}
