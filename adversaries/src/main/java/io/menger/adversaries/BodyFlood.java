package io.menger.adversaries;

import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.internal.Text;
import io.menger.protocols.wire.Message;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** Sends all neighbours a message about each source in every turn, and withholds true bodies. */
abstract class BodyFlood<M> extends BodyTactic<M> {
  private final Coalition<M> coalition;
  private final long turns;

  /** The highest number that it has heard of, for each real source. */
  private final SortedMap<NodeId, Long> newest = new TreeMap<>();

  private long taken;

  BodyFlood(String description, Coalition<M> coalition, Context<M> node, long turns) {
    super(
        description
            + (turns == Long.MAX_VALUE ? " without end" : " for " + Text.count(turns, "turn")),
        coalition,
        node);
    this.coalition = coalition;
    this.turns = turns;
  }

  abstract Message next(NodeId source, long newest, long turn);

  @Override
  final void sendBody(Channel<M> link, Message.Body body) {}

  @Override
  public final void hear(Channel<M> link, M message) {

    if (message instanceof Message.Copy copy
        && copy.value() instanceof Payload
        && coalition.world().topology().contains(copy.source())) {
      newest.merge(copy.source(), Math.min(copy.number(), Long.MAX_VALUE / 2), Math::max);
    }
  }

  @Override
  public final boolean turn(List<Channel<M>> links) {
    if (taken == turns || newest.isEmpty()) {
      return false;
    }
    newest.forEach(
        (source, number) -> {
          Message message = next(source, number, taken);
          links.stream().filter(link -> !link.isCongested()).forEach(link -> tell(link, message));
        });
    return ++taken < turns;
  }
}
