package io.menger.protocols.dolev;

import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.core.hitting.HittingSetSearch;
import io.menger.protocols.wire.Message;
import io.menger.protocols.wire.Message.Copy;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * One payload claimed for one broadcast: its path sets, and the neighbours that have delivered it.
 */
final class ClaimedPayload {
  private final NodeId source;
  private final long sequence;
  private final Payload payload;
  private final Set<IdSet> sets = new LinkedHashSet<>();
  private final UnsentPaths unsent = new UnsentPaths();
  private IdSet neighborsDone = IdSet.of();
  private boolean delivered;

  /** Ids that met every set when that was last asked, and the newest set, which they may miss. */
  private transient IdSet blockers = IdSet.of();

  private transient IdSet newest = IdSet.of();

  ClaimedPayload(NodeId source, long sequence, Payload payload) {
    this.source = source;
    this.sequence = sequence;
    this.payload = payload;
  }

  /** Takes in a neighbour's path set, and returns whether it was new and worth keeping. */
  boolean hear(NodeId sender, IdSet relays) {
    IdSet set = relays.with(sender);
    if (relays.isEmpty() && !neighborsDone.contains(sender)) {
      neighborsDone = neighborsDone.with(sender);
      sets.removeIf(set::isSubsetOf);
      unsent.removeIf(set::isSubsetOf);
    } else if (set.meets(neighborsDone)) {
      return false;
    }
    if (delivered || !sets.add(set)) {
      return false;
    }
    newest = set;
    unsent.add(set);
    return true;
  }

  /** Returns whether no k ids meet all the sets. To be asked after each new one. */
  boolean isBeyondDoubt(int k, HittingSetSearch search) {
    if (blockers.meets(newest)) {
      return false;
    }
    search.clear();
    sets.forEach(search::add);
    boolean blocked =
        search.find(k, IdSet.of(), HittingSetSearch.EXACT) == HittingSetSearch.Answer.FOUND;
    blockers = blocked ? search.witness() : IdSet.of();
    return !blocked;
  }

  void deliver() {
    delivered = true;
    sets.clear();
    unsent.removeIf(set -> true);
    sets.add(IdSet.of());
    unsent.add(IdSet.of());
  }

  /**
   * Sends the shortest waiting sets, at most k+1, until every neighbour has been sent one that does
   * not contain it. Returns whether more wait.
   */
  boolean takeTurn(Context<Message> context) {
    IdSet audience = context.neighbors().minus(neighborsDone).without(source);
    IdSet unserved = audience.filter(unsent::hasOneWithout);
    if (unserved.isEmpty()) {
      unsent.removeIf(set -> true);
    }
    List<IdSet> passedOver = new ArrayList<>();
    for (int left = context.k() + 1; left > 0 && !unserved.isEmpty(); ) {
      IdSet set = unsent.takeShortest(context.random());
      if (!unserved.isSubsetOf(set)) {
        left--;
        unserved = unserved.filter(set::contains);
        context.channels().forEach(channel -> send(set, channel));
      } else if (!audience.isSubsetOf(set)) {
        passedOver.add(set);
      }
    }
    passedOver.forEach(unsent::add);
    return !unsent.isEmpty();
  }

  void sendAll(Channel<Message> channel) {
    sets.forEach(set -> send(set, channel));
  }

  private void send(IdSet set, Channel<Message> channel) {
    NodeId peer = channel.peer();
    if (!set.contains(peer) && !neighborsDone.contains(peer) && !peer.equals(source)) {
      channel.send(new Copy(source, sequence, payload, set));
    }
  }

  int sets() {
    return sets.size();
  }
}
