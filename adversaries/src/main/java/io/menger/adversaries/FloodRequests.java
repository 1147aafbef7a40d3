package io.menger.adversaries;

import io.menger.api.Context;
import io.menger.api.NodeId;
import io.menger.api.Settings;
import io.menger.protocols.wire.Message;
import java.util.HashMap;
import java.util.Map;

/** Faulty nodes that ask for bodies without end: old ones, new ones and the same again. */
public final class FloodRequests extends PlanningAdversary {
  private static final int RESTART_ONE_IN = 256;

  /** Creates the plugin. */
  public FloodRequests() {
    super("flood-requests", Needs.BODIES, "Asks every neighbour for every body, again and again.");
  }

  @Override
  <M> FaultyNodePlan<M> planFor(Coalition<M> coalition, Context<M> node) {
    return FaultyNodePlan.of(node, tactic(coalition, node, Flood.turns(node.settings())));
  }

  @Override
  boolean isFinite(Settings settings) {
    return settings.get(Flood.TURNS) > 0;
  }

  static <M> Tactic<M> tactic(Coalition<M> coalition, Context<M> node, long turns) {
    return new BodyFlood<>("floods requests for bodies", coalition, node, turns) {
      private final Map<NodeId, Long> asked = new HashMap<>();

      @Override
      long boast(long position) {
        return position;
      }

      /** Goes back to the oldest body only rarely, since a repeated request exposes the liar. */
      @Override
      Message next(NodeId source, long newest, long turn) {
        long last = asked.getOrDefault(source, 0L);
        long next = last < newest ? last + 1 : node.random().nextInt(RESTART_ONE_IN) == 0 ? 1 : 0;
        asked.put(source, next == 0 ? last : next);
        return new Message.Want(source, next, true);
      }
    };
  }
}
