package io.menger.core.scenario;

import io.menger.api.BadInputException;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.SeededRandom;
import io.menger.api.storage.StopKind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Draws restarts: of one node, several or all, at once or after a long time, and overlapping. */
final class SeededRestarts {
  private static final int STEPS_PER_CLAIM_AND_LINK = 5;

  private SeededRestarts() {}

  /**
   * Returns the stops and starts, in order.
   *
   * @param nodes the correct nodes that are there throughout
   * @param claims how many things the run spreads, which tells how long it takes
   */
  static List<Change> draw(Scenario scenario, IdSet nodes, long claims) {
    if (nodes.isEmpty()) {
      throw new BadInputException("no correct node is there throughout, so none can restart");
    }
    SeededRandom random = new SeededRandom(scenario.seed(), "restarts");
    double horizon = STEPS_PER_CLAIM_AND_LINK * (claims + 1.0) * scenario.topology().edgeCount();
    long[] steps = new long[scenario.restarts()];
    Arrays.setAll(steps, i -> (long) (random.nextDouble() * horizon));
    Arrays.sort(steps);
    Map<NodeId, Long> backAt = new TreeMap<>();
    nodes.forEach(node -> backAt.put(node, 0L));
    List<Change> changes = new ArrayList<>();
    for (long drawn : steps) {
      long step = Math.max(drawn, Collections.min(backAt.values()));
      List<NodeId> running =
          random.shuffled(nodes.filter(node -> backAt.getOrDefault(node, 0L) <= step));
      int count = random.pick(List.of(1, 1, 2, 1 + random.nextInt(running.size()), running.size()));
      IdSet group = IdSet.copyOf(running.subList(0, Math.min(count, running.size())));
      long back = step + (random.nextInt(3) == 0 ? 0 : (long) (random.nextDouble() * horizon));
      group.forEach(node -> backAt.put(node, back));
      changes.add(new Change.Stop(step, group, random.pick(List.of(StopKind.values()))));
      changes.add(new Change.Start(back, group));
    }
    return changes;
  }
}
