package io.menger.core.simulation;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.SeededRandom;
import io.menger.api.network.Action;
import io.menger.core.scenario.Timeline;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BiPredicate;

/**
 * Decides how late each message is, and which clocks pause. The time before stabilisation is cut
 * into periods, called spells. Each has its own partition or its own cut links.
 */
final class SeededDelays {
  private static final List<Integer> LONGEST_SPELLS = List.of(1, 2, 4, 8, 16, 32);
  private static final List<Double> PROMPT_SHARES = List.of(0.0, 0.5, 0.9);
  private static final List<Double> LATE_SHARES = List.of(0.0, 0.0, 0.05, 0.2, 0.5);
  private static final List<Double> CUT_SHARES = List.of(0.1, 0.25, 0.5);

  /**
   * A later stabilisation time makes the spells longer, since the protocol's timers probably are.
   */
  private static final int USUAL_GST = 100;

  private final Timeline timeline;
  private final IdSet nodes;
  private final SeededRandom random;
  private final int longestSpell;
  private final double promptShare;
  private final double lateShare;
  private final boolean liarsPass;
  private final NavigableMap<Integer, Spell> byEnd = new TreeMap<>();

  private record Spell(BiPredicate<NodeId, NodeId> cuts, IdSet slow) {}

  SeededDelays(Timeline timeline, IdSet nodes, long seed) {
    this.timeline = timeline;
    this.nodes = nodes;
    this.random = new SeededRandom(seed, "delays");
    this.longestSpell = random.pick(LONGEST_SPELLS) * (1 + timeline.gst() / USUAL_GST);
    this.promptShare = timeline.inRounds() ? 1 : random.pick(PROMPT_SHARES);
    this.lateShare = random.pick(LATE_SHARES);
    this.liarsPass = random.nextBoolean();
    for (int end = 0; end < timeline.gst(); byEnd.put(end, drawSpell())) {
      end = Math.min(timeline.gst(), end + 1 + random.nextInt(longestSpell));
    }
  }

  private Spell drawSpell() {
    IdSet side = nodes.filter(node -> random.nextBoolean());
    NodeId victim = random.pick(nodes);
    double share = random.pick(CUT_SHARES);
    long links = random.nextLong();
    BiPredicate<NodeId, NodeId> cuts =
        switch (random.nextInt(8)) {
          case 0 -> (from, to) -> false;
          case 1, 2 -> (from, to) -> side.contains(from) != side.contains(to);
          case 3 -> (from, to) -> from.equals(victim);
          case 4 -> (from, to) -> side.contains(to);
          case 5 -> (from, to) -> from.equals(victim) || to.equals(victim);
          default ->
              (from, to) ->
                  new SeededRandom(links + 31L * from.hashCode() + to.hashCode()).nextDouble()
                      < share;
        };
    return new Spell(
        cuts, random.nextInt(4) == 0 ? nodes.filter(node -> random.nextBoolean()) : IdSet.of());
  }

  /** Returns the tick in which a message arrives, given the first in which it may. */
  int arrival(Action delivery, int earliest) {
    int tick = earliest;
    boolean hindered = !(liarsPass && delivery.isFromFaulty());
    while (hindered && tick < timeline.gst()) {
      Map.Entry<Integer, Spell> spell = byEnd.higherEntry(tick);
      if (!spell.getValue().cuts().test(delivery.from(), delivery.to())) {
        break;
      }
      tick = spell.getKey();
    }
    if (hindered && tick < timeline.gst() && random.nextDouble() < lateShare) {
      return Math.min(timeline.gst(), tick + 1 + random.nextInt(longestSpell));
    }
    return random.nextDouble() < promptShare ? tick : tick + 1;
  }

  /** Returns the nodes whose clocks miss a tick. */
  IdSet paused(int tick) {
    return tick < timeline.gst() ? byEnd.higherEntry(tick).getValue().slow() : IdSet.of();
  }
}
