package io.menger.protocols.detector;

import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.output.View;
import io.menger.core.connectivity.PathNumber;
import io.menger.core.versioning.Announcement;
import io.menger.core.versioning.VersionLayer;
import io.menger.core.versioning.VersionTable;
import io.menger.protocols.wire.Message;
import io.menger.protocols.wire.Message.Reason;
import io.menger.protocols.wire.Message.Tuple;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Detector for links that change. Two honest ends of a link disagree for a while, so an edge
 * between explored nodes counts only when both name it, and asymmetry is no evidence. A node with
 * unanswered ports counts as unexplored.
 */
final class VersionedDetector implements VersionLayer.Carrier<Message> {
  private final Context<Message> context;
  private final VersionTable top = new VersionTable();
  private final TupleFlood flood;
  private final int maxNodes;

  /** The source of the latest tuple that the connectivity test has not seen. */
  private @Nullable NodeId untested;

  VersionedDetector(Context<Message> context) {
    this.context = context;
    this.flood = new TupleFlood(context);
    this.maxNodes = context.settings().get(DetectorProtocol.MAX_NODES);
  }

  @Override
  public void announce(Announcement own) {
    if (!flood.hasStopped()) {
      top.offer(context.id(), own);
      context.sendToAll(new Tuple(context.id(), own));
      changed(context.id());
    }
  }

  @Override
  public void receive(Channel<Message> from, Message message) {
    if (flood.goesOnAfter(message) && message instanceof Tuple tuple) {
      accept(from, tuple);
    }
  }

  private void accept(Channel<Message> from, Tuple tuple) {
    NodeId source = tuple.source();
    if (tuple.announcement().neighbors().contains(source)) {
      flood.alarm(Reason.ASYMMETRY, source);
    } else if (source.equals(context.id()) && isNeverIssued(tuple.announcement())) {
      flood.alarm(Reason.FORGED_VERSION, source);
    } else if (top.asMap().size() >= maxNodes && !top.asMap().containsKey(source)) {
      flood.alarm(Reason.TOO_MANY_NODES, source);
    } else {
      switch (top.offer(source, tuple.announcement())) {
        case OLD -> {}
        case CONFLICT -> flood.alarm(Reason.CONFLICT, source);
        case NEWER -> {
          flood.passOn(from, tuple);
          changed(source);
        }
      }
    }
  }

  private boolean isNeverIssued(Announcement claimed) {
    Announcement own = top.asMap().get(context.id());
    return own == null || claimed.version() > own.version();
  }

  private void changed(NodeId source) {
    untested = source;
    context.publish(this::view);
  }

  /** A new version can take edges away, so the test starts from scratch, once per turn. */
  @Override
  public boolean flush() {
    if (untested != null
        && !flood.hasStopped()
        && !PathNumber.passesSharpenedTest(agreed(said -> said.pendingLinks() == 0), context.k())) {
      flood.alarm(Reason.SMALL_CUT, untested);
    }
    untested = null;
    return false;
  }

  /** Returns the tuples that count as explored, less each edge that the other end's leaves out. */
  private Map<NodeId, IdSet> agreed(Predicate<Announcement> explored) {
    Map<NodeId, IdSet> named = neighborhoods(explored);
    Map<NodeId, IdSet> agreed = new LinkedHashMap<>();
    named.forEach(
        (node, others) ->
            agreed.put(
                node,
                others.filter(
                    other -> !named.containsKey(other) || named.get(other).contains(node))));
    return agreed;
  }

  private Map<NodeId, IdSet> neighborhoods(Predicate<Announcement> wanted) {
    Map<NodeId, IdSet> named = new LinkedHashMap<>();
    top.asMap()
        .forEach(
            (node, said) -> {
              if (wanted.test(said)) {
                named.put(node, said.neighbors());
              }
            });
    return named;
  }

  private View view() {
    Map<NodeId, Integer> unanswered = new HashMap<>();
    top.asMap().forEach((node, said) -> unanswered.put(node, said.pendingLinks()));
    unanswered.values().removeIf(ports -> ports == 0);
    return new View(
        Detector.graphOf(agreed(said -> true)), neighborhoods(said -> true), unanswered);
  }

  @Override
  public void linkUp(Channel<Message> channel) {
    flood
        .alert()
        .ifPresentOrElse(
            channel::send,
            () -> top.asMap().forEach((node, said) -> channel.send(new Tuple(node, said))));
  }

  @Override
  public Optional<String> explain(NodeId source) {
    return flood.explain(Optional.ofNullable(top.asMap().get(source)).map(Announcement::neighbors));
  }

  @Override
  public Map<String, Long> gauges() {
    return Map.of("sources", (long) top.asMap().size());
  }
}
