package io.menger.adversaries;

import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.api.Setting;
import io.menger.api.Settings;
import io.menger.api.attack.Claim;
import io.menger.api.internal.Text;
import java.util.List;

/** Faulty nodes that never stop sending {@link JunkClaims}. */
public final class Flood extends PlanningAdversary {
  static final Setting<Integer> TURNS =
      Setting.integer(
          "flood-turns", 0, 0, Integer.MAX_VALUE, "stop after this many turns; 0 means never");
  private static final int CLAIMS_PER_TURN = 4;

  /** Creates the plugin. */
  public Flood() {
    super(
        "flood",
        Needs.CLAIMS,
        "Sends endless distinct junk: sources, values, numbers and relay sets.",
        TURNS,
        JunkClaims.NUMBERS,
        JunkClaims.SET_SIZE);
  }

  @Override
  boolean isFinite(Settings settings) {
    return settings.get(TURNS) > 0;
  }

  @Override
  <M> FaultyNodePlan<M> planFor(Coalition<M> coalition, Context<M> node) {
    return FaultyNodePlan.of(node, tactic(coalition, node, turns(node.settings())));
  }

  static long turns(Settings settings) {
    int turns = settings.get(TURNS);
    return turns == 0 ? Long.MAX_VALUE : turns;
  }

  static <M> Tactic<M> tactic(Coalition<M> coalition, Context<M> node, long turns) {
    JunkClaims junk = new JunkClaims(coalition, node);
    return new Tactic<>(
        turns == Long.MAX_VALUE
            ? "floods junk without end"
            : "floods junk for " + Text.count(turns, "turn")) {
      private long taken;

      @Override
      public void open(Channel<M> link) {
        coalition.tell(link, junk.next());
      }

      @Override
      public void send(Channel<M> link, M message) {
        if (coalition.read(message).isEmpty()) {
          link.send(message);
        }
      }

      @Override
      public boolean turn(List<Channel<M>> links) {
        if (taken == turns) {
          return false;
        }
        for (int i = 0; i < CLAIMS_PER_TURN; i++) {
          Claim claim = junk.next();
          links.forEach(link -> coalition.tell(link, claim));
        }
        return ++taken < turns;
      }
    };
  }
}
