package io.menger.benchmarks;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.SeededRandom;
import io.menger.api.Topology;
import io.menger.core.connectivity.CompactGraph;
import io.menger.core.connectivity.Connectivity;
import io.menger.core.connectivity.ExploredGraph;
import io.menger.core.connectivity.Hardening;
import io.menger.core.connectivity.LargestSubgraph;
import io.menger.core.connectivity.PathNumber;
import io.menger.core.scenario.Scenario;
import io.menger.core.simulation.Simulator;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;

/**
 * The work that is compared between releases. It uses only what release 1.0.0 has, and is passed
 * only what Java itself has, so that it can be loaded beside either release.
 */
public final class Jobs implements BiFunction<String, int[], LongSupplier> {
  /**
   * Takes the job's name and its number, and the count of nodes followed by the ends of each edge.
   */
  @Override
  public LongSupplier apply(String job, int[] edges) {
    CompactGraph.Builder builder = CompactGraph.builder(edges[0]);
    for (int i = 1; i < edges.length; i += 2) {
      builder.addEdge(edges[i], edges[i + 1]);
    }
    CompactGraph graph = builder.build();
    String[] words = job.split(" ", -1);
    int number = words.length > 1 ? Integer.parseInt(words[1]) : 0;
    return switch (words[0]) {
      case "exact" -> () -> Connectivity.exact(graph).connectivity();
      case "at-least" -> () -> Connectivity.isAtLeast(graph, number) ? 1 : 0;
      case "largest" -> () -> LargestSubgraph.of(graph, number).size();
      case "harden" -> () -> Hardening.of(graph, number).lowerBound();
      case "path-number" -> pathNumber(graph.toTopology());
      case "detector" -> detector(graph.toTopology(), number);
      case "none", "forge" -> explorer(graph.toTopology(), words[0], number);
      case "broadcast" -> broadcast(graph.toTopology(), number);
      default -> throw new IllegalArgumentException("there is no job " + job);
    };
  }

  /** Returns the nodes as a flood from the first brings them: each is named by an earlier one. */
  static List<NodeId> floodOrder(Topology topology) {
    SeededRandom random = new SeededRandom(1);
    Set<NodeId> order = new LinkedHashSet<>();
    List<NodeId> named = new ArrayList<>(List.of(topology.nodes().get(0)));
    while (!named.isEmpty()) {
      Collections.swap(named, random.nextInt(named.size()), named.size() - 1);
      NodeId next = named.remove(named.size() - 1);
      if (order.add(next)) {
        named.addAll(topology.neighbors(next));
      }
    }
    return List.copyOf(order);
  }

  private static LongSupplier pathNumber(Topology topology) {
    Map<NodeId, IdSet> tuples = new TreeMap<>();
    floodOrder(topology).stream()
        .limit(topology.nodes().size() / 2)
        .forEach(node -> tuples.put(node, topology.neighbors(node)));
    return () -> PathNumber.of(tuples, 1);
  }

  private static LongSupplier detector(Topology topology, int k) {
    List<NodeId> arrivals = floodOrder(topology);
    return () -> {
      ExploredGraph top =
          new ExploredGraph(k, arrivals.get(0), topology.neighbors(arrivals.get(0)));
      arrivals.forEach(source -> top.add(source, topology.neighbors(source)));
      return top.exploredCount();
    };
  }

  private static LongSupplier broadcast(Topology topology, int k) {
    Simulator simulator = Simulator.create();
    List<Payload> payloads = IntStream.range(0, 100).mapToObj(i -> Payload.of("" + i)).toList();
    Scenario scenario = Scenario.on(topology).protocol("broadcast").k(k).payloads(payloads).build();
    return () -> simulator.run(scenario).cost().messages();
  }

  private static LongSupplier explorer(Topology topology, String adversary, int k) {
    Simulator simulator = Simulator.create();
    Scenario scenario = Scenario.on(topology).k(k).adversary(adversary).build();
    return () -> simulator.run(scenario).cost().messages();
  }
}
