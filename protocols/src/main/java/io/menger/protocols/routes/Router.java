package io.menger.protocols.routes;

import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.Process;
import io.menger.api.output.Routes;
import io.menger.protocols.explorer.Explorer;
import io.menger.protocols.explorer.Membership;
import io.menger.protocols.relay.Caps;
import io.menger.protocols.relay.Link;
import io.menger.protocols.relay.Relay;
import io.menger.protocols.relay.Rule;
import io.menger.protocols.relay.Slot;
import io.menger.protocols.relay.SlotOwner;
import io.menger.protocols.relay.Witness;
import io.menger.protocols.wire.Message;
import io.menger.protocols.wire.Message.Copy;
import io.menger.protocols.wire.Trail;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Explorer's relay with ordered paths. A node is ready once no t-1 ids meet all the paths it has
 * kept; it then freezes them and sends the empty path, so that later paths end at it.
 */
final class Router implements Process<Message>, SlotOwner {
  private static final Trail READY = new Trail(List.of());

  private final Context<Message> context;
  private final Membership membership;
  private final Relay relay;
  private final SortedMap<NodeId, Slot> sinks = new TreeMap<>();
  private final Rule rule;

  Router(Context<Message> context, int redundancy) {
    this.context = context;
    Caps caps = Caps.of(context.settings());
    this.relay = new Relay(context, caps, this, Witness.NONE);
    this.rule = relay.rule(Rule.Kind.ROUTES, redundancy - 1);
    this.membership = new Membership(context, caps, false, Witness.NONE, this::forget);
  }

  private void forget(NodeId stranger) {
    Slot slot = sinks.remove(stranger);
    if (slot != null) {
      relay.forget(slot);
    }
  }

  @Override
  public @Nullable NodeId member(NodeId id) {
    return membership.member(id);
  }

  @Override
  public List<Slot> slots() {
    return List.copyOf(sinks.values());
  }

  @Override
  public void discard(List<Slot> emptied) {
    emptied.forEach(slot -> sinks.remove(slot.source()));
  }

  @Override
  public void lost(Slot slot, @Nullable Link sender) {
    membership.needMembers();
  }

  @Override
  public void askAgain(Slot slot) {
    context.sendToAll(new Message.Repeat(slot.source(), 0));
  }

  private Slot slotOf(NodeId sink) {
    return sinks.computeIfAbsent(sink, any -> new Slot(sink, rule));
  }

  @Override
  public void start() {
    context.channels().forEach(relay::linkUp);
  }

  /** Makes this node a sink. The payload is only the order to start. */
  @Override
  public boolean submit(Payload payload) {
    if (!sinks.containsKey(context.id())) {
      relay.confirm(slotOf(context.id()), 1, READY);
    }
    return true;
  }

  @Override
  public void receive(Channel<Message> from, Message message) {
    if (Explorer.handles(message)) {
      membership.receive(from, message);
    } else if (message instanceof Message.Repeat repeat) {
      Slot slot = sinks.get(repeat.source());
      if (slot != null) {
        relay.resendSoon(slot, relay.link(from));
      }
    } else if (message instanceof Copy copy
        && copy.value() instanceof Trail trail
        && !copy.source().equals(context.id())
        && isWalkable(trail, copy, from.peer())
        && (sinks.containsKey(copy.source()) || membership.admits(copy.source(), from))) {
      accept(from, copy, trail);
    }
  }

  /** Correct relays make simple paths, and the sink's neighbours are ready before they relay. */
  private boolean isWalkable(Trail trail, Copy copy, NodeId sender) {
    return copy.relays().size() == trail.hops().size()
        && !copy.relays().meets(IdSet.of(context.id(), sender, copy.source()));
  }

  private void accept(Channel<Message> from, Copy copy, Trail trail) {
    NodeId sink = copy.source();
    Slot slot = slotOf(sink);
    List<NodeId> hops = new ArrayList<>(trail.hops());
    hops.add(from.peer());
    if (relay.receive(slot, from, new Copy(sink, 1, new Trail(hops), copy.relays()))) {
      context.output(
          new Routes(sink, from.peer().equals(sink) ? List.of(List.of(sink)) : outward(slot)));
      relay.confirm(slot, 1, READY);
      membership.confirmed(sink);
    }
    relay.makeRoom(from);
  }

  private static List<List<NodeId>> outward(Slot slot) {
    List<List<NodeId>> paths = new ArrayList<>();
    for (Copy copy : slot.copies()) {
      List<NodeId> path = new ArrayList<>(((Trail) copy.value()).hops());
      Collections.reverse(path);
      paths.add(path);
    }
    return paths;
  }

  @Override
  public boolean flush() {
    boolean again = membership.flush();
    if (membership.hasGrown()) {
      relay.askAgainWhereLost();
    }
    return relay.flush() || again;
  }

  @Override
  public Optional<String> explain(NodeId sink) {
    return Optional.of(relay.explain(sinks.getOrDefault(sink, new Slot(sink, rule))));
  }

  @Override
  public Map<String, Long> gauges() {
    return membership.addGaugesTo(relay.gauges());
  }
}
