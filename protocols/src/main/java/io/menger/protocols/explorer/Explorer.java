package io.menger.protocols.explorer;

import static java.util.Objects.requireNonNull;

import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.Process;
import io.menger.api.output.View;
import io.menger.core.versioning.Announcement;
import io.menger.core.versioning.VersionLayer;
import io.menger.protocols.relay.Caps;
import io.menger.protocols.relay.Link;
import io.menger.protocols.relay.Relay;
import io.menger.protocols.relay.Rule;
import io.menger.protocols.relay.Slot;
import io.menger.protocols.relay.SlotOwner;
import io.menger.protocols.relay.Witness;
import io.menger.protocols.wire.Digest;
import io.menger.protocols.wire.Message;
import io.menger.protocols.wire.Message.Copy;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Explorer (the paper's Figure 3, mended): each node spreads its neighbourhood, and confirms
 * another's once no k ids meet all its copies. {@link Relay} holds the rule for copies, and {@link
 * Admission} the rule for sources.
 */
public final class Explorer implements VersionLayer.Carrier<Message> {
  private final Context<Message> context;
  private final NodeId self;
  private final boolean versioned;

  /** Whether copies may wait in the inbox: no other layer depends on when they are taken in. */
  private final boolean alone;

  private final Witness witness;
  private final @Nullable Consumer<NodeId> newSources;
  private final Relay relay;
  private final Sources sources = new Sources();
  private final Admission admission;
  private final Rule rule;

  /** The links that are sent all slots in the next turn, once however often they asked. */
  private final Set<Link> wantEverything = new LinkedHashSet<>();

  /** Whether a copy with unknown ids was dropped since this node last sent ResendAll. */
  private boolean lost;

  /** Whether a source was confirmed after such a drop, so that asking again may now help. */
  private boolean asksAgain;

  private final transient Inbox inbox;
  private final transient Supplier<View> view = this::view;

  /** Whether the view is being asked for, and so need not be published. */
  private transient boolean watched;

  private Explorer(
      Context<Message> context,
      Caps caps,
      boolean versioned,
      Witness witness,
      @Nullable Consumer<NodeId> newSources) {
    this.context = context;
    this.alone = !versioned && newSources == null;
    this.witness = witness;
    this.self = context.id();
    this.versioned = versioned;
    this.newSources = newSources;
    this.relay = new Relay(context, caps, new Slots(), witness);
    this.rule = relay.rule(Rule.Kind.VERSIONS, context.k());
    this.admission = new Admission(context, versioned, relay, sources);
    this.inbox = new Inbox(sources, this::take);
  }

  /** The slots, as the relay sees them. Without a roster, the members are the confirmed sources. */
  private final class Slots implements SlotOwner {
    @Override
    public @Nullable NodeId member(NodeId id) {
      Slot slot = sources.slot(id);
      NodeId confirmed = slot != null && slot.confirmed() != null ? slot.source() : null;
      return Membership.listedOr(confirmed, context.roster(), id);
    }

    @Override
    public List<Slot> slots() {
      return sources.slots();
    }

    @Override
    public void discard(List<Slot> emptied) {
      sources.removeAll(emptied);
    }

    @Override
    public void lost(Slot slot, @Nullable Link sender) {
      lost = true;
    }

    @Override
    public void askAgain(Slot slot) {
      relay.links().forEach(link -> link.send(new Message.Resend(slot.source())));
    }
  }

  /**
   * Creates one node's Explorer.
   *
   * @param versioned whether links may change
   * @param witness is told of the lies that it sees
   * @param newSources is told of each source when it is first confirmed
   */
  public static Process<Message> create(
      Context<Message> context,
      Caps caps,
      boolean versioned,
      Witness witness,
      @Nullable Consumer<NodeId> newSources) {
    Explorer explorer = new Explorer(context, caps, versioned, witness, newSources);
    // Of 2k+1 neighbours k may stay silent, so the layer waits for the names of only k+1.
    return versioned ? new VersionLayer<>(context, explorer, context.k() + 1) : explorer;
  }

  /** Returns whether a message is one of Explorer's. */
  public static boolean handles(Message message) {
    return message instanceof Copy copy
        ? copy.value() instanceof IdSet
            || (copy.value() instanceof Digest digest && digest.ofNeighborhood())
        : message instanceof Message.Resend || message instanceof Message.ResendAll;
  }

  @Override
  public void start() {
    if (alone) {
      witness.catchUpWith(inbox::drain);
    }
    context.channels().forEach(relay::linkUp);
    sources.add(new Slot(self, rule));
    if (!versioned) {
      announce(new Announcement(1, context.neighbors(), 0));
    }
  }

  /** The paper's init action. */
  @Override
  public void announce(Announcement own) {
    confirm(requireNonNull(sources.slot(self)), own.version(), own.neighbors());
  }

  @Override
  public void receive(Channel<Message> from, Message message) {
    if (message instanceof Copy copy && letsWait(from, copy)) {
      return;
    }
    inbox.drain();
    if (message instanceof Copy copy) {
      take(from, copy);
    } else if (message instanceof Message.ResendAll) {
      wantEverything.add(relay.link(from));
    } else if (message instanceof Message.Resend resend) {
      Optional.ofNullable(sources.slot(resend.source()))
          .ifPresent(slot -> relay.resendSoon(slot, relay.link(from)));
    }
  }

  private boolean letsWait(Channel<Message> from, Copy copy) {
    if (!inbox.isEmpty()) {
      return inbox.add(from, copy);
    }
    if (alone && !relay.hasDropped() && inbox.begin(from, copy)) {
      // Reading the view drains the inbox, so an observer never sees a stale one.
      context.publish(view);
      return true;
    }
    return false;
  }

  private void take(Channel<Message> from, Copy copy) {
    // An earlier copy in the same batch may have got a node named as a liar.
    if (handles(copy) && !witness.ignores(from.peer(), copy)) {
      if (versioned || copy.number() == 1) {
        accept(from, copy);
      } else {
        witness.impossible(from.peer(), "a second version of a neighbourhood that cannot change");
      }
    }
  }

  /** A relay adds to the set, and its message must still be within the wire's limit. */
  private static boolean fitsAMessage(Copy copy) {
    return copy.value().encodedSize() <= Payload.MAX_BYTES;
  }

  /** The paper's accept action. */
  private void accept(Channel<Message> from, Copy copy) {
    Slot known = sources.slot(copy.source());
    if (copy.source().equals(self)) {
      return;
    } else if (known != null && known.isSettled(copy.number())) {
      relay.receiveLate(known, from, copy);
      return;
    } else if (!fitsAMessage(copy) || !admission.admits(known, from, copy)) {
      return;
    }
    Slot slot = known != null ? known : new Slot(copy.source(), rule);
    boolean confirms = relay.receive(slot, from, copy);
    if (known == null && (confirms || !slot.isEmpty())) {
      sources.add(slot);
    }
    if (confirms) {
      confirm(slot, copy.number(), (IdSet) copy.value());
    } else if (known != null && slot.isEmpty()) {
      sources.remove(slot, requireNonNull(sources.slot(self)));
    }
    relay.makeRoom(from);
  }

  private void confirm(Slot slot, long version, IdSet neighbors) {
    boolean first = slot.confirmed() == null;
    relay.confirm(slot, version, neighbors);
    admission.confirmed(first);
    asksAgain |= lost && first && context.roster().isEmpty();
    if (!watched) {
      context.publish(view);
    }
    if (first && newSources != null) {
      newSources.accept(slot.source());
    }
  }

  @Override
  public boolean flush() {
    inbox.drain();
    if ((relay.ignoreNamed() && relay.hasDropped()) || asksAgain) {
      lost = false;
      asksAgain = false;
      relay.links().forEach(link -> link.send(new Message.ResendAll()));
    }
    admission.flush();
    if (!wantEverything.isEmpty()) {
      for (Link link : wantEverything) {
        sources.slots().forEach(slot -> relay.resendSoon(slot, link));
      }
      wantEverything.clear();
    }
    return relay.flush();
  }

  @Override
  public void linkUp(Channel<Message> channel) {
    wantEverything.add(relay.linkUp(channel));
    admission.linksChanged();
  }

  @Override
  public void linkDown(Channel<Message> channel) {
    wantEverything.remove(relay.link(channel));
    relay.linkDown(channel);
    admission.linksChanged();
  }

  private View view() {
    watched = true;
    inbox.drain();
    watched = false;
    return versioned
        ? Views.ofChangingGraph(self, context.k(), sources.neighborhoods())
        : Views.ofFixedGraph(context.k(), sources.neighborhoods());
  }

  @Override
  public Optional<String> explain(NodeId source) {
    inbox.drain();
    Slot slot = sources.slot(source);
    return Optional.of(relay.explain(slot != null ? slot : new Slot(source, rule)));
  }

  @Override
  public Map<String, Long> gauges() {
    inbox.drain();
    Map<String, Long> gauges = relay.gauges();
    gauges.put("sources", (long) sources.size());
    return gauges;
  }
}
