package io.menger.adversaries;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.protocols.wire.Message;
import java.util.List;
import java.util.function.Function;

/**
 * What one liar sends, in volleys of which each link gets at most one a turn.
 *
 * @param description what it does, in a few words
 * @param targets the neighbours that it attacks, besides any that it gains later
 * @param volleys how many volleys each of them gets
 * @param waitsForQuiet whether the network gets time to relay each volley before the next. Such a
 *     barrage goes on for as long as its target relays each volley
 */
record Barrage(String description, IdSet targets, int volleys, boolean waitsForQuiet, Lies lies) {
  /** Makes a volley when it is due, so that it can aim at what the liar has heard by then. */
  interface Lies {
    List<Message> volley(NodeId peer, int index);
  }

  static Barrage once(String description, IdSet targets, Function<NodeId, List<Message>> lies) {
    return new Barrage(description, targets, 1, false, (peer, index) -> lies.apply(peer));
  }
}
