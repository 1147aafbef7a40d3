package io.menger.protocols.limits;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Protocol;
import io.menger.api.Settings;
import io.menger.core.simulation.Outcome;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;

/** What docs/reference/limits.md promises, worked out from the graph and the settings alone. */
final class Promise {
  private static final long KIB = 1024;
  private static final long MIB = KIB * KIB;

  private Promise() {}

  private static long setting(Settings settings, String key, long byDefault) {
    return Long.parseLong(settings.asMap().getOrDefault(key, "" + byDefault));
  }

  /** Returns whether every delivery of this run is promised. */
  static boolean covers(Outcome run) {
    Settings settings = run.settings();
    boolean discovers = run.setup().protocol().goal() == Protocol.Goal.DISCOVERY;
    // Without a roster the manual promises less than this asks.
    if (discovers
        && settings.asMap().get("roster").equals("false")
        && settings.asMap().keySet().stream().anyMatch(key -> key.startsWith("neighbor-kib"))) {
      return false;
    }
    boolean allDiscover = discovers || settings.asMap().get("roster").equals("false");
    IdSet sources = allDiscover ? run.correct() : IdSet.copyOf(run.inputs().keySet());
    return sources.minus(run.faulty()).stream()
        .allMatch(source -> mostRelays(run, source, run.faulty(), run.k()) <= reach(run));
  }

  private static long reach(Outcome run) {
    long relays = setting(run.settings(), "max-relays", 256);
    long reserved = setting(run.settings(), "reserved-copies", 4096);
    int reach = 0;
    while (reach < relays
        && (run.k() == 1
            || (choose(reach + 1 + 2 * run.k(), 2 * run.k()) <= reserved
                && Math.pow(reach + 1, 2 * run.k()) <= 64.0 * reserved))) {
      reach++;
    }
    return reach;
  }

  private static long choose(int n, int r) {
    return r == 0 ? 1 : choose(n - 1, r - 1) * n / r;
  }

  /** Returns the longest shortest path from a source, with so many more nodes taken out. */
  private static int mostRelays(Outcome run, NodeId source, IdSet out, int more) {
    if (more > 0) {
      return run.correct().minus(out).without(source).stream()
          .mapToInt(node -> mostRelays(run, source, out.with(node), more - 1))
          .max()
          .orElse(0);
    }
    Map<NodeId, Integer> hops = new HashMap<>(Map.of(source, 0));
    int most = 0;
    for (Queue<NodeId> queue = new ArrayDeque<>(hops.keySet()); !queue.isEmpty(); ) {
      NodeId node = queue.remove();
      most = hops.get(node);
      for (NodeId next : run.topology().neighbors(node).minus(out)) {
        if (hops.putIfAbsent(next, most + 1) == null) {
          queue.add(next);
        }
      }
    }
    return most - 1;
  }

  /** Returns how a node's copies pass the manual's formula for them, if they do. */
  static Optional<String> excessMemory(Outcome run, NodeId node, int mostLinks) {
    Map<String, Long> gauges = run.gauges(node);
    long reserved = gauges.getOrDefault("reserved-bytes", 0L);
    long shared = gauges.getOrDefault("kept-bytes", 0L) - reserved;
    long budget = KIB * setting(run.settings().at(node), "neighbor-kib", 8192);
    long perLink = 2 * budget + 3 * MIB;
    int slots = 2;
    if (run.setup().protocol().goal() != Protocol.Goal.DISCOVERY) {
      perLink += 2 * Math.max(budget, MIB) + 3 * MIB;
      slots = 6;
    }
    long members = run.topology().nodes().size();
    long reach = Math.min(reach(run), members);
    long copies =
        run.k() == 1 ? choose((int) reach + 2, 2) : choose((int) reach + 2 * run.k(), 2 * run.k());
    long perSource = 2L * slots * copies * (600 + 8 * reach);
    return shared > mostLinks * perLink || reserved > members * perSource
        ? Optional.of("node " + node + " holds too much: " + gauges)
        : Optional.empty();
  }
}
