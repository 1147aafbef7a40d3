package io.menger.protocols.broadcast;

import static java.util.Objects.requireNonNull;

import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.Process;
import io.menger.api.Restart;
import io.menger.protocols.explorer.Explorer;
import io.menger.protocols.explorer.Membership;
import io.menger.protocols.relay.Link;
import io.menger.protocols.relay.Relay;
import io.menger.protocols.relay.Rule;
import io.menger.protocols.relay.Slot;
import io.menger.protocols.wire.Message;
import io.menger.protocols.wire.Message.Copy;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/** One node's broadcast: a {@link Feed} per source, over one {@link Relay}. */
final class Broadcaster implements Process<Message> {
  private final Context<Message> context;
  private final Limits limits;
  private final Relay relay;
  private final Membership membership;
  private final Map<NodeId, Feed> feeds = new HashMap<>();

  /** Each neighbour's window; a new link has none until the neighbour has sent its positions. */
  private final Map<NodeId, Integer> windows = new HashMap<>();

  /** The feeds that something has happened to since the last turn. */
  private final SortedSet<NodeId> touched = new TreeSet<>();

  private final OwnBroadcasts own;
  private long retainedBytes;

  Broadcaster(Context<Message> context, boolean versioned) {
    this.context = context;
    this.limits = Limits.of(context.settings());
    this.relay = new Relay(context, Rule.forClaims(context.k()), this::isInWindow);
    this.membership = new Membership(context, versioned, this::forget);
    Restart restart = context.restart();
    restart.delivered().forEach(this::open);
    this.own = new OwnBroadcasts(context, limits, open(context.id(), restart.released()));
  }

  private Feed open(NodeId source, long delivered) {
    Feed feed = new Feed(context, relay, limits, windows, source, delivered);
    feeds.put(source, feed);

    return feed;
  }

  private void forget(NodeId stranger) {
    Feed feed = feeds.remove(stranger);
    if (feed != null) {
      feed.slots().forEach(relay::forget);
      touched.remove(stranger);
    }
  }

  private boolean isInWindow(Link link, Copy copy) {
    return requireNonNull(feeds.get(copy.source())).flow().isInWindow(link, copy.number());
  }

  @Override
  public void start() {
    for (Channel<Message> channel : context.channels()) {
      relay.linkUp(channel);
      windows.put(channel.peer(), limits.window());
    }
    if (context.settings().get(BroadcastProtocol.DISCOVER)) {
      membership.discover();
    }
  }

  @Override
  public boolean submit(Payload payload) {
    touched.add(context.id());
    return own.submit(payload);
  }

  @Override
  public void receive(Channel<Message> from, Message message) {
    if (Explorer.handles(message)) {
      membership.receive(from, message);
    } else if (message instanceof Copy copy && copy.value() instanceof Payload) {
      accept(from, copy);
    } else if (message instanceof Message.Ack ack) {
      touch(from, ack.source())
          .ifPresent(feed -> feed.flow().acknowledged(relay.link(from), ack.sequence()));
    } else if (message instanceof Message.Missing missing) {
      touch(from, missing.source())
          .ifPresent(feed -> feed.withheld(relay.link(from), missing.sequence()));
    } else if (message instanceof Message.Repeat repeat && feeds.containsKey(repeat.source())) {
      requireNonNull(feeds.get(repeat.source())).flow().repeat(relay.link(from), repeat.sequence());
    } else if (message instanceof Message.Synced synced
        && windows.putIfAbsent(from.peer(), synced.window()) == null) {
      orderedFeeds().forEach(feed -> feed.flow().sendWindow(relay.link(from)));
      touched.addAll(feeds.keySet());
    }
  }

  private void accept(Channel<Message> from, Copy copy) {
    NodeId source = copy.source();
    Feed feed = source.equals(context.id()) ? null : touch(from, source).orElse(null);
    if (feed == null) {
      return;
    }
    if (membership.isStranger(source) && relay.budgetsUsed(relay.link(from)) > 0) {
      membership.discover();
    } else if (feed.receive(from, copy)) {
      membership.confirmed(source);
    }
  }

  /** Returns a source's feed, which is opened if the source is worth the memory. */
  private Optional<Feed> touch(Channel<Message> from, NodeId source) {
    Feed feed = feeds.get(source);
    if (feed == null && membership.admits(source, from)) {
      feed = open(source, 0);
    }
    if (feed != null) {
      touched.add(source);
    }
    return Optional.ofNullable(feed);
  }

  @Override
  public boolean flush() {
    boolean again = membership.flush();
    again |= relay.flush();
    for (NodeId source : touched) {
      retainedBytes += requireNonNull(feeds.get(source)).flow().flush();
    }
    while (retainedBytes > limits.retainedBytes()) {
      // The heaviest pays, so that a source that floods loses its own backlog first.
      Flow heaviest =
          orderedFeeds().stream()
              .map(Feed::flow)
              .max(Comparator.comparingLong(Flow::retainedBytes))
              .orElseThrow();
      retainedBytes += heaviest.shed(retainedBytes - limits.retainedBytes());
    }
    touched.clear();
    own.reportProgress();
    return again;
  }

  @Override
  public void linkUp(Channel<Message> channel) {
    Link link = relay.linkUp(channel);
    orderedFeeds().forEach(feed -> feed.flow().sendPosition(link));
    link.send(new Message.Synced(limits.window()));
    membership.linkUp(channel);
  }

  @Override
  public void linkDown(Channel<Message> channel) {
    relay.linkDown(channel, allSlots());
    windows.remove(channel.peer());
    feeds.values().forEach(feed -> feed.flow().linkDown(channel.peer()));
    touched.addAll(feeds.keySet());
    membership.linkDown(channel);
  }

  private Collection<Feed> orderedFeeds() {
    return new TreeMap<>(feeds).values();
  }

  private List<Slot> allSlots() {
    return orderedFeeds().stream().flatMap(feed -> feed.slots().stream()).toList();
  }

  @Override
  public Optional<String> explain(NodeId source) {
    Feed feed = feeds.get(source);
    return Optional.of(feed == null ? "It holds no copy." : feed.explain());
  }

  @Override
  public Map<String, Long> gauges() {
    Map<String, Long> gauges = relay.gauges(allSlots());
    gauges.put("sources", (long) feeds.size());
    gauges.put("retained-bytes", retainedBytes);
    membership.gauges().forEach((name, value) -> gauges.merge(name, value, Long::sum));
    return gauges;
  }
}
