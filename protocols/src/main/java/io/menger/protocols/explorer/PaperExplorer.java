package io.menger.protocols.explorer;

import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Process;
import io.menger.core.hitting.Packings;
import io.menger.protocols.wire.Message;
import io.menger.protocols.wire.Message.Copy;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.commons.collections4.MultiValuedMap;
import org.apache.commons.collections4.multimap.ArrayListValuedLinkedHashMap;

/**
 * The paper's Figure 3. It relays only the first copy of a claim, so whoever supplies that copy
 * decides what every node downstream can ever see. For k above 1 it confirms on k+1 pairwise
 * disjoint visited sets, as the paper sketches.
 */
final class PaperExplorer implements Process<Message> {
  private final Context<Message> context;
  private final SortedMap<NodeId, IdSet> confirmed = new TreeMap<>();
  private final MultiValuedMap<Tuple, IdSet> unconfirmed = new ArrayListValuedLinkedHashMap<>();

  private record Tuple(NodeId source, IdSet neighbors) {}

  PaperExplorer(Context<Message> context) {
    this.context = context;
  }

  @Override
  public void start() {
    confirm(new Tuple(context.id(), context.neighbors()));
  }

  @Override
  public void receive(Channel<Message> from, Message message) {
    if (message instanceof Copy copy && copy.value() instanceof IdSet neighbors) {
      accept(new Tuple(copy.source(), neighbors), copy.relays().with(from.peer()), from.peer());
    }
  }

  private void accept(Tuple tuple, IdSet visited, NodeId sender) {
    if (confirmed.containsKey(tuple.source())) {
      return;
    }
    IdSet relays = visited.without(tuple.source());
    List<IdSet> disjoint =
        unconfirmed.get(tuple).stream().filter(set -> !set.meets(relays)).toList();
    if (sender.equals(tuple.source()) || Packings.find(disjoint, context.k()).isPresent()) {
      confirm(tuple);
      return;
    }
    if (!unconfirmed.containsKey(tuple)) {
      context.sendToAll(new Copy(tuple.source(), 1, tuple.neighbors(), visited));
    }
    if (!unconfirmed.containsMapping(tuple, relays)) {
      unconfirmed.put(tuple, relays);
    }
  }

  private void confirm(Tuple tuple) {
    confirmed.put(tuple.source(), tuple.neighbors());
    unconfirmed.remove(tuple);
    context.sendToAll(new Copy(tuple.source(), 1, tuple.neighbors(), IdSet.of()));
    context.publish(() -> Views.ofFixedGraph(context.k(), confirmed));
  }

  @Override
  public Optional<String> explain(NodeId source) {
    if (confirmed.containsKey(source)) {
      return Optional.of("It confirmed the neighbours " + confirmed.get(source) + ".");
    }
    String held =
        unconfirmed.keySet().stream()
            .filter(tuple -> tuple.source().equals(source))
            .limit(4)
            .map(this::explain)
            .collect(Collectors.joining(" "));
    return Optional.of(held.isEmpty() ? "It holds no copy." : held);
  }

  private String explain(Tuple tuple) {
    List<IdSet> sets = List.copyOf(unconfirmed.get(tuple));
    return "Its copies of %s came via %s. No %s of them are disjoint, so it cannot confirm, and it relayed only the first, %s."
        .formatted(
            tuple.neighbors(),
            sets.stream().map(IdSet::toString).collect(Collectors.joining(", ")),
            context.k() + 1,
            sets.get(0));
  }
}
