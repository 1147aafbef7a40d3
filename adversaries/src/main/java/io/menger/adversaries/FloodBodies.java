package io.menger.adversaries;

import io.menger.api.Context;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.Setting;
import io.menger.api.Settings;
import io.menger.protocols.wire.Message;
import java.util.List;

/** Faulty nodes that send bodies without end, asked for or not. */
public final class FloodBodies extends PlanningAdversary {
  private static final Setting<Integer> BYTES =
      Setting.integer(
          "body-bytes", 4096, 0, Payload.MAX_BYTES, "the size of a flooding liar's bodies");

  /** Creates the plugin. */
  public FloodBodies() {
    super(
        "flood-bodies",
        Needs.BODIES,
        "Says that it has every body, and sends endless false ones.",
        BYTES);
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
    Payload junk = Payload.of(new byte[node.settings().get(BYTES)]);
    return new BodyFlood<>("floods bodies", coalition, node, turns) {
      @Override
      Message next(NodeId source, long newest, long turn) {
        return new Message.Body(source, newest + turn % 300, List.of(junk));
      }
    };
  }
}
