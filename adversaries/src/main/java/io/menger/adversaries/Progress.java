package io.menger.adversaries;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.attack.Claim;
import io.menger.api.attack.World;
import io.menger.protocols.wire.Message;
import io.menger.protocols.wire.Message.Copy;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Knows which sources broadcast, and how far they have got. Beside real nodes the inputs are not
 * known in advance, so it also learns from the acknowledgements that the liar is sent.
 */
final class Progress {
  private final World<?> world;
  private final Dialect dialect;
  private final Limits limits;
  private final int choice;
  private final SortedMap<NodeId, Long> positions = new TreeMap<>();

  Progress(World<?> world, Dialect dialect, Limits limits, int choice) {
    this.world = world;
    this.dialect = dialect;
    this.limits = limits;
    this.choice = choice;
  }

  /** Learns from a message that a neighbour has sent. */
  void hear(NodeId sender, Object message) {
    if (message instanceof Message.Ack ack
        && !world.faulty().contains(sender)
        && world.topology().contains(ack.source())) {
      positions.merge(ack.source(), ack.sequence(), Math::max);
    }
  }

  /** Returns a correct source that broadcasts, or else any correct node. All liars choose alike. */
  NodeId busySource() {
    IdSet all = world.topology().nodes();
    IdSet among =
        Stream.of(positions.keySet(), world.inputs().keySet(), all)
            .map(sources -> IdSet.copyOf(sources).minus(world.faulty()))
            .filter(sources -> !sources.isEmpty())
            .findFirst()
            .orElse(all);
    return among.get(choice % among.size());
  }

  boolean isBusy(NodeId source) {
    return positions.containsKey(source) || world.inputs().containsKey(source);
  }

  /** Returns the number of the broadcast that is due, which is 1 where there are no broadcasts. */
  long next(NodeId source) {
    return positions.getOrDefault(source, 0L) + 1;
  }

  /** Returns the latest number that this node takes now, and that the source is likely to use. */
  long future(NodeId source, NodeId node) {
    long known = world.inputs().getOrDefault(source, List.of()).size();
    long last = known >= next(source) ? known : next(source) + choice % limits.window(node);
    return dialect.hasSequences() ? Math.min(last, lastInWindow(source, node)) : 1;
  }

  long lastInWindow(NodeId source, NodeId node) {
    return next(source) - 1 + limits.window(node);
  }

  /** Returns the value that a source truly gives this number, if that is known in advance. */
  Optional<Claim.Value> truth(NodeId source, long number) {
    if (dialect.kind() == Dialect.Kind.NEIGHBORHOODS) {
      return Optional.of(source)
          .filter(world.topology()::contains)
          .map(world.topology()::neighbors);
    }
    List<Payload> inputs = world.inputs().getOrDefault(source, List.of());
    if (number > inputs.size()) {
      return Optional.empty();
    }
    Claim claim = new Claim(source, number, inputs.get((int) number - 1), List.of());
    // A protocol may wrap or seal a payload, and a copy must carry it in that form.
    Object written = world.protocol().claims().orElseThrow().write(claim).get(0);
    return Optional.of(
        dialect.hasSequences() && written instanceof Copy copy ? copy.value() : claim.value());
  }
}
