package io.menger.protocols.blame;

import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.protocols.wire.Message;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Shares clues with the neighbours. A neighbour's clue holds only if the neighbour is correct, so
 * it is taken in with the neighbour's id added.
 */
final class Hearsay {
  private final Context<Message> context;
  private final Ledger ledger;

  /** Each pardoned node, as often as it was pardoned. */
  private final List<NodeId> pardons = new ArrayList<>();

  /** Whom each neighbour has named since its link came up. It needs no more clues about those. */
  private final Map<NodeId, IdSet> namedBy = new HashMap<>();

  Hearsay(Context<Message> context, Ledger ledger) {
    this.context = context;
    this.ledger = ledger;
  }

  void receive(NodeId sender, Message.Suspects said) {
    if (isFromBeforeAPardon(said)) {
      return;
    }
    IdSet nodes = said.nodes();
    IdSet known = namedBy.getOrDefault(sender, IdSet.of());
    if (nodes.size() == 1 && known.size() < context.k()) {
      namedBy.put(sender, known.union(nodes));
    }
    // This node knows itself to be correct, so it can leave itself out of the clue.
    ledger.add(
        nodes.without(context.id()).with(sender),
        nodes.contains(context.id()) ? Clue.Origin.SEEN : Clue.Origin.HEARD,
        sender,
        () ->
            sender + (nodes.size() == 1 ? " names " + nodes.get(0) : " suspects one of " + nodes));
  }

  /** Pardons reach the nodes one at a time, and a clue from a node that lags must not undo one. */
  private boolean isFromBeforeAPardon(Message.Suspects said) {
    return pardons.stream()
        .filter(said.nodes()::contains)
        .anyMatch(
            node ->
                Collections.frequency(said.pardons(), node) < Collections.frequency(pardons, node));
  }

  /** Tells every neighbour to which a clue may be news. */
  void share(Clue clue) {
    for (Channel<Message> link : context.channels()) {
      if (!(clue.origin == Clue.Origin.HEARD && clue.from.equals(link.peer()))) {
        tell(link, clue);
      }
    }
  }

  private void tell(Channel<Message> link, Clue clue) {
    if (!ledger.named().contains(link.peer())
        && !namedBy.getOrDefault(link.peer(), IdSet.of()).meets(clue.nodes)) {
      link.send(
          new Message.Suspects(clue.nodes, pardons.stream().filter(clue.nodes::contains).toList()));
    }
  }

  /** The neighbour may have restarted, and kept nothing but whom it had named. */
  void linkUp(Channel<Message> link) {
    ledger.clues().forEach(clue -> tell(link, clue));
  }

  void linkDown(NodeId neighbor) {
    namedBy.remove(neighbor);
  }

  void pardoned(NodeId node) {
    pardons.add(node);
    namedBy.replaceAll((neighbor, named) -> named.without(node));
  }

  List<NodeId> pardons() {
    return pardons;
  }
}
