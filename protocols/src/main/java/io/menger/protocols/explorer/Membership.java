package io.menger.protocols.explorer;

import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Process;
import io.menger.api.output.Mistake;
import io.menger.protocols.relay.Caps;
import io.menger.protocols.relay.Witness;
import io.menger.protocols.wire.Message;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Decides which sources a broadcast, or which sinks a router, spends memory on.
 *
 * <p>A roster settles it. Without one, a few <em>strangers</em> are taken on trust, which costs
 * nothing extra. When there are too many, the network starts Explorer and from then on takes only
 * the sources that it confirms, asking again for what it had refused.
 */
public final class Membership {
  private static final int MAX_STRANGERS = 64;
  private static final int MAX_VOUCHES = 4096;

  /**
   * A small budget only slows a broadcast, but could keep Explorer from ever admitting a source.
   */
  private static final long DISCOVERY_BYTES = 1 << 20;

  private final Context<Message> context;
  private final Caps caps;
  private final boolean versioned;
  private final Witness witness;
  private final Consumer<NodeId> forget;
  private final Map<NodeId, NodeId> members = new HashMap<>();
  private final SortedSet<NodeId> strangers = new TreeSet<>();
  private @Nullable Process<Message> explorer;
  private IdSet roster;
  private boolean refused;
  private boolean needsMembers;
  private boolean grown;

  /** For each neighbour, the sources that it says it delivers and that this node does not take. */
  private final Map<NodeId, Set<NodeId>> vouchedBy = new HashMap<>();

  /**
   * Creates the rule for one node.
   *
   * @param witness is told of the lies that Explorer sees
   * @param forget is told of each stranger that is no longer taken on trust
   */
  public Membership(
      Context<Message> context,
      Caps caps,
      boolean versioned,
      Witness witness,
      Consumer<NodeId> forget) {
    this.context = context;
    // A real node that has lost its state reuses version numbers, which must not count as lying.
    this.witness = versioned ? witness.withoutConflicts() : witness;
    this.caps = caps.withNeighborBytes(DISCOVERY_BYTES);
    this.versioned = versioned;
    this.roster = context.roster();
    this.forget = forget;
  }

  /** Returns whether to open state for a source that has none. */
  public boolean admits(NodeId source, Channel<Message> from) {
    if (!roster.isEmpty()) {
      return roster.contains(source);
    }
    if (members.containsKey(source)) {
      return true;
    }
    if (explorer == null && strangers.size() < MAX_STRANGERS) {
      strangers.add(source);
      return true;
    }
    discover();
    boolean direct = source.equals(from.peer());
    refused |= !direct;
    return direct;
  }

  /** Returns its own object for an id, if the roster has it or Explorer has confirmed it. */
  public @Nullable NodeId member(NodeId id) {
    return listedOr(members.get(id), roster, id);
  }

  /** Returns the roster's object for an id, or else the one that Explorer has confirmed. */
  static @Nullable NodeId listedOr(@Nullable NodeId confirmed, IdSet roster, NodeId id) {
    int index = roster.indexOf(id);
    return index >= 0 ? roster.get(index) : confirmed;
  }

  /**
   * Learns that a copy with unknown ids found no room. Unless there is a roster, Explorer starts in
   * the next turn, and each source that it confirms is asked for again.
   */
  public void needMembers() {
    needsMembers = roster.isEmpty();
    refused |= needsMembers;
  }

  /** Returns whether a new member was found since the last call. */
  public boolean hasGrown() {
    boolean answer = grown;
    grown = false;
    return answer;
  }

  /** Returns whether there is a roster, and it lacks this source. */
  public boolean excludes(NodeId source) {
    return !roster.isEmpty() && !roster.contains(source);
  }

  /**
   * Notes that a neighbour delivers a source that this node refuses. If more than k do, it is real,
   * though it may have left before Explorer could find it.
   */
  public void vouched(NodeId source, Channel<Message> from) {
    Set<NodeId> said = vouchedBy.computeIfAbsent(from.peer(), any -> new HashSet<>());
    if (said.size() == MAX_VOUCHES
        || !said.add(source)
        || vouchedBy.values().stream().filter(all -> all.contains(source)).count()
            != context.k() + 1) {
      return;
    }
    if (excludes(source)) {
      String what =
          "the roster lacks source %s, whose broadcasts its neighbours deliver and this node drops";
      context.output(new Mistake(Mistake.Kind.ROSTER_LACKS_SOURCE, source, what.formatted(source)));
    } else {
      discovered(source);
    }
  }

  /** Returns whether a source is taken only on trust. */
  public boolean isStranger(NodeId source) {
    return strangers.contains(source);
  }

  /** Stops counting a source as a stranger: only a real node's claim can be confirmed. */
  public void confirmed(NodeId source) {
    strangers.remove(source);
  }

  /** Starts Explorer, unless it runs already, and returns it. */
  public Process<Message> discover() {
    if (explorer == null) {
      refused |= !strangers.isEmpty();
      strangers.forEach(forget);
      strangers.clear();
      explorer = Explorer.create(context, caps, versioned, witness, this::discovered);
      explorer.start();
    }
    return explorer;
  }

  private void discovered(NodeId source) {
    boolean fresh = members.putIfAbsent(source, source) == null;
    grown |= fresh;
    if (fresh && refused && !source.equals(context.id())) {
      context.sendToAll(new Message.Repeat(source, 0));
    }
  }

  /** Passes on one of Explorer's messages, which starts it. */
  public void receive(Channel<Message> from, Message message) {
    discover().receive(from, message);
  }

  /** Gives Explorer its turn, and returns whether it wants another. */
  public boolean flush() {
    if (needsMembers) {
      discover();
    }
    return explorer != null && explorer.flush();
  }

  /** Tells Explorer of a new link. */
  public void linkUp(Channel<Message> channel) {
    roster = context.roster();
    if (explorer != null) {
      explorer.linkUp(channel);
    }
  }

  /** Tells Explorer of a lost link. */
  public void linkDown(Channel<Message> channel) {
    vouchedBy.remove(channel.peer());
    if (explorer != null) {
      explorer.linkDown(channel);
    }
  }

  /** Adds Explorer's figures to these gauges, and returns them. */
  public Map<String, Long> addGaugesTo(Map<String, Long> gauges) {
    if (explorer != null) {
      explorer.gauges().forEach((name, value) -> gauges.merge(name, value, Long::sum));
    }
    return gauges;
  }
}
