package io.menger.protocols.dolev;

import static java.util.Objects.requireNonNull;

import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.Process;
import io.menger.api.output.Delivery;
import io.menger.core.hitting.HittingSetSearch;
import io.menger.protocols.wire.Message;
import io.menger.protocols.wire.Message.Copy;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/**
 * The broadcast of Bonomi, Farina and Tixeuil, "Multi-hop Byzantine reliable broadcast with honest
 * dealer made practical" (2019), with deliveries put in order. Each payload claimed for a broadcast
 * is a {@link ClaimedPayload} of its own. Nothing bounds what it keeps or sends.
 */
final class Dolev implements Process<Message> {
  private final Context<Message> context;
  private final IdSet roster;
  private final Map<Broadcast, Map<Payload, ClaimedPayload>> contents = new LinkedHashMap<>();
  private final Map<Broadcast, Payload> accepted = new HashMap<>();
  private final Map<NodeId, Long> delivered = new HashMap<>();
  private final Set<ClaimedPayload> waiting = new LinkedHashSet<>();
  private final transient HittingSetSearch search = new HittingSetSearch();

  private record Broadcast(NodeId source, long sequence) {}

  Dolev(Context<Message> context) {
    this.context = context;
    this.roster = context.roster();
  }

  @Override
  public boolean submit(Payload payload) {
    Broadcast own = new Broadcast(context.id(), delivered.getOrDefault(context.id(), 0L) + 1);
    accept(own, payload);
    return true;
  }

  @Override
  public void receive(Channel<Message> from, Message message) {
    if (!(message instanceof Copy copy)
        || !(copy.value() instanceof Payload payload)
        || copy.source().equals(context.id())
        || !(roster.isEmpty() || roster.contains(copy.source()))) {
      return;
    }
    Broadcast broadcast = new Broadcast(copy.source(), copy.number());
    Payload settled = accepted.get(broadcast);
    if (settled != null && !settled.equals(payload)) {
      return;
    }
    ClaimedPayload content = content(broadcast, payload);
    boolean added = content.hear(from.peer(), copy.relays().without(copy.source()));
    if (settled != null) {
      return;
    }
    if (from.peer().equals(copy.source())
        || (added && content.isBeyondDoubt(context.k(), search))) {
      accept(broadcast, payload);
    } else if (added) {
      waiting.add(content);
    }
  }

  private ClaimedPayload content(Broadcast broadcast, Payload payload) {
    return contents
        .computeIfAbsent(broadcast, any -> new LinkedHashMap<>())
        .computeIfAbsent(
            payload, any -> new ClaimedPayload(broadcast.source(), broadcast.sequence(), payload));
  }

  private void accept(Broadcast broadcast, Payload payload) {
    ClaimedPayload content = content(broadcast, payload);
    Map<Payload, ClaimedPayload> rivals = requireNonNull(contents.get(broadcast));
    rivals.values().forEach(waiting::remove);
    rivals.keySet().retainAll(Set.of(payload));
    content.deliver();
    waiting.add(content);
    accepted.put(broadcast, payload);
    NodeId source = broadcast.source();
    for (long due = delivered.getOrDefault(source, 0L) + 1; ; due++) {
      Payload next = accepted.get(new Broadcast(source, due));
      if (next == null) {
        return;
      }
      delivered.put(source, due);
      context.output(new Delivery(source, due, next));
    }
  }

  @Override
  public boolean flush() {
    waiting.removeIf(content -> !content.takeTurn(context));
    return !waiting.isEmpty();
  }

  @Override
  public void linkUp(Channel<Message> channel) {
    contents
        .values()
        .forEach(rivals -> rivals.values().forEach(content -> content.sendAll(channel)));
  }

  @Override
  public Map<String, Long> gauges() {
    long sets =
        contents.values().stream()
            .flatMap(rivals -> rivals.values().stream())
            .mapToLong(ClaimedPayload::sets)
            .sum();
    return Map.of("kept-copies", sets);
  }
}
