package io.menger.protocols.broadcast;

import static java.util.Objects.requireNonNull;

import io.menger.api.BadInputException;
import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.Process;
import io.menger.api.output.Lag;
import io.menger.api.storage.Storage;
import io.menger.protocols.explorer.Explorer;
import io.menger.protocols.explorer.Membership;
import io.menger.protocols.relay.Caps;
import io.menger.protocols.relay.Link;
import io.menger.protocols.relay.Relay;
import io.menger.protocols.relay.Witness;
import io.menger.protocols.wire.Digest;
import io.menger.protocols.wire.Gone;
import io.menger.protocols.wire.Message;
import io.menger.protocols.wire.Message.Copy;
import io.menger.support.BroadcastSettings;
import io.menger.support.Ranges;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One node's broadcast: a {@link Feed} per source, over one {@link Relay}. */
final class Broadcaster implements Process<Message> {
  private final Context<Message> context;
  private final BroadcastLimits limits;
  private final Relay relay;
  private final Witness witness;
  private final Membership membership;
  private final NeighborWindows neighbors;
  private final LogBudget budget;
  private final Batching.Factory batchings;
  private final Storage storage;
  private final SortedMap<NodeId, Feed> feeds = new TreeMap<>();

  /** The feeds that something has happened to since the last turn, or that wait for storage. */
  private final NavigableSet<NodeId> touched = new TreeSet<>();

  private final OwnBroadcasts own;
  private final RollbackCheck rollback;
  private transient long moves;

  Broadcaster(
      Context<Message> context,
      boolean versioned,
      BroadcastLimits limits,
      Witness witness,
      Batching.Factory batchings) {
    this.batchings = batchings;
    this.context = context;
    this.witness = witness;
    this.limits = limits;
    Caps caps = Caps.of(context.settings());
    this.membership = new Membership(context, caps, versioned, witness, this::forget);
    this.relay = new Relay(context, caps, new FeedSlots(context, feeds, membership), witness);
    this.neighbors = new NeighborWindows(context, relay);
    this.budget = new LogBudget(limits);
    this.storage = context.storage();
    IdSet known = storage.sources().union(IdSet.copyOf(context.restart().delivered().keySet()));
    known.without(context.id()).forEach(this::open);
    this.own = new OwnBroadcasts(context, limits, open(context.id()));
    this.rollback =
        new RollbackCheck(context, neighbors, requireNonNull(feeds.get(context.id())), storage);
    touched.addAll(known);
  }

  private Feed open(NodeId source) {
    Feed.Shared shared =
        new Feed.Shared(
            context,
            relay,
            limits,
            neighbors,
            budget,
            witness,
            batchings,
            touched::add,
            () -> ++moves);
    Feed feed = new Feed(shared, source, storage.deliveries(source));
    feeds.put(source, feed);
    return feed;
  }

  private void forget(NodeId stranger) {
    Feed feed = feeds.get(stranger);
    if (feed != null && !feed.isReal()) {
      feed.slots().forEach(relay::forget);
      feed.sender.close();
      feeds.remove(stranger);
      touched.remove(stranger);
    }
  }

  @Override
  public void start() {
    own.start();
    for (Channel<Message> channel : context.channels()) {
      Link link = relay.linkUp(channel);
      if (context.settings().areShared()) {
        // Nodes that start together have nothing yet, so there is nothing to tell.
        neighbors.synced(link, limits.window());
      } else {
        introduce(link);
      }
    }
    if (context.settings().get(BroadcastSettings.DISCOVER)) {
      membership.discover();
    }
  }

  @Override
  public boolean submit(Payload payload) {
    touched.add(context.id());
    boolean taken = own.submit(payload);
    assert areInOrder(touched);
    return taken;
  }

  @Override
  public void receive(Channel<Message> from, Message message) {
    if (Explorer.handles(message)) {
      membership.receive(from, message);
    } else if (message instanceof Copy copy
        && (copy.value() instanceof Payload || copy.value() instanceof Digest)) {
      if (!accept(from, copy.source(), feed -> feed.receive(from, copy))
          && copy.relays().isEmpty()) {
        membership.vouched(copy.source(), from);
      }
    } else if (message instanceof Copy copy && copy.value() instanceof Gone) {
      accept(from, copy.source(), feed -> feed.notice(from, copy.number(), copy.relays()));
    } else if (message instanceof Message.Missing missing) {
      accept(from, missing.source(), feed -> feed.notice(from, missing.sequence(), IdSet.of()));
    } else if (message instanceof Message.Ack ack) {
      Feed feed = touch(from, ack.source());
      if (feed != null) {
        feed.sender.acknowledged(relay.link(from), ack.sequence());
      } else {
        membership.vouched(ack.source(), from);
      }
    } else if (message instanceof Message.Repeat repeat && feeds.containsKey(repeat.source())) {
      requireNonNull(feeds.get(repeat.source())).sender.repeat(relay.link(from), repeat.sequence());
      assert areInOrder(List.of(repeat.source()));
    } else if (message instanceof Message.Body body) {
      toBatching(from, body.source(), message);
    } else if (message instanceof Message.Want want) {
      toBatching(from, want.source(), message);
    } else if (message instanceof Message.Synced synced
        && neighbors.synced(relay.link(from), synced.window())) {
      feeds.values().forEach(feed -> feed.sender.sendWindow(relay.link(from)));
      touched.addAll(feeds.keySet());
    }
    assert areInOrder(touched);
  }

  /** Checks the {@link Positions} of these sources. Only assertions call it, after each step. */
  private boolean areInOrder(Collection<NodeId> sources) {
    return sources.stream()
        .allMatch(source -> requireNonNull(feeds.get(source)).positions.areInOrder());
  }

  private void toBatching(Channel<Message> from, NodeId source, Message message) {
    Feed feed = feeds.get(source);
    if (feed != null) {
      feed.batching.receive(relay.link(from), message);
      touched.add(source);
    } else {
      witness.impossible(
          from.peer(), "a body, or a request for one, of a source that this node never spoke of");
    }
  }

  /**
   * Passes a message that costs memory to its source's feed. Returns false if the source is
   * refused.
   */
  private boolean accept(Channel<Message> from, NodeId source, Consumer<Feed> receiver) {
    if (source.equals(context.id())) {
      return true;
    }
    Feed feed = touch(from, source);
    if (feed == null) {
      return false;
    }
    boolean stranger = !feed.isReal() && membership.isStranger(source);
    receiver.accept(feed);
    if (stranger && feed.isReal()) {
      membership.confirmed(source);
    }
    relay.makeRoom(from);
    return true;
  }

  /** Returns a source's feed, which is opened if the source is worth the memory. */
  private @Nullable Feed touch(Channel<Message> from, NodeId source) {
    Feed feed = membership.excludes(source) ? null : feeds.get(source);
    if (feed == null && membership.admits(source, from)) {
      feed = open(source);
      // A crash can leave a log whose source storage does not list, so neighbours hear of it only
      // now.
      if (feed.backlog.last() > 0) {
        for (Link link : neighbors.links()) {
          feed.acknowledger.tell(link);
          feed.sender.sendWindow(link);
        }
      }
    }
    if (feed != null) {
      touched.add(source);
    }
    return feed;
  }

  @Override
  public boolean flush() {
    boolean named = relay.ignoreNamed();
    if (neighbors.havePendingChanged() || named) {
      neighborsChanged();
    }
    boolean again = membership.flush();
    if (membership.hasGrown() || named) {
      relay.askAgainWhereLost();
    }
    rollback.flush();
    if (own.flush()) {
      touched.add(context.id());
    }
    neighbors.serveQueues();
    again |= relay.flush();
    long fullness = budget.fullness();
    for (Iterator<NodeId> sources = touched.iterator(); sources.hasNext(); ) {
      Feed feed = requireNonNull(feeds.get(sources.next()));
      feed.flush();
      budget.count(feed);
      again |= feed.needsAnotherTurn();
      if (!feed.retention.waitsForStorage() && !feed.needsAnotherTurn()) {
        sources.remove();
      }
    }
    budget.enforce(feeds.values());
    own.reportProgress();
    assert areInOrder(feeds.keySet());
    // The room that this turn made may be what a source waits for.
    return again || (fullness > 0 && budget.fullness() != fullness);
  }

  @Override
  public void linkUp(Channel<Message> channel) {
    introduce(relay.linkUp(channel));
    membership.linkUp(channel);
    assert areInOrder(feeds.keySet());
  }

  private void introduce(Link link) {
    feeds.values().forEach(feed -> feed.acknowledger.tell(link));
    link.send(new Message.Synced(limits.window()));
  }

  @Override
  public void linkDown(Channel<Message> channel) {
    relay.linkDown(channel);
    neighbors.linkDown(channel.peer());
    for (Feed feed : feeds.values()) {
      feed.positions.linkDown(channel.peer());
      feed.batching.linkDown(channel.peer());
    }
    membership.linkDown(channel);
    neighborsChanged();
    assert areInOrder(touched);
  }

  private void neighborsChanged() {
    feeds.values().forEach(feed -> feed.skipWhatIsGone(context.id()));
    touched.addAll(feeds.keySet());
  }

  @Override
  public void skip(NodeId source, long upTo) {
    Feed feed = feeds.get(source);
    if (source.equals(context.id())) {
      throw new BadInputException("a node cannot skip its own broadcasts");
    } else if (feed == null) {
      throw new BadInputException("this node has heard nothing of source " + source);
    }
    feed.skipTo(
        Ranges.require("the last broadcast to skip", upTo, 1, Positions.LAST_SEQUENCE),
        context.id());
    touched.add(source);
    assert areInOrder(touched);
  }

  @Override
  public List<Lag> lags() {
    List<Lag> lags = new ArrayList<>();
    for (Feed feed : feeds.values()) {
      Lag lag = feed.source.equals(context.id()) ? own.lag() : feed.lag();
      if (lag.position() > 0 || lag.behind() > 0) {
        lags.add(lag);
      }
    }
    return lags;
  }

  @Override
  public Optional<String> explain(NodeId source) {
    Feed feed = feeds.get(source);
    return Optional.of(feed == null ? "It holds no copy." : feed.explain());
  }

  @Override
  public Map<String, Long> gauges() {
    Map<String, Long> gauges = membership.addGaugesTo(relay.gauges());
    gauges.putAll(batchings.gauges());
    gauges.put("sources", (long) feeds.size());
    gauges.put("retained-bytes", budget.offeredBytes());
    gauges.put("log-bytes", budget.loggedBytes());
    return gauges;
  }
}
