package io.menger.lab.analysis;

import io.menger.api.BadInputException;
import io.menger.api.Edge;
import io.menger.api.NodeId;
import io.menger.api.Protocol;
import io.menger.api.Settings;
import io.menger.core.connectivity.CompactGraph;
import io.menger.core.connectivity.Components;
import io.menger.core.connectivity.Connectivity;
import io.menger.core.connectivity.ConnectivityResult;
import io.menger.core.connectivity.Hardening;
import io.menger.core.connectivity.LargestSubgraph;
import io.menger.formats.Network;
import io.menger.formats.Position;
import io.menger.formats.RadioRange;
import io.menger.support.Ranges;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;

/**
 * What a network survives, where it is weak, and how to mend it. Immutable.
 *
 * <pre>{@code
 * Analysis analysis = Analysis.ofHardened(network, 3, Plugins.load().protocols());
 * }</pre>
 */
public final class Analysis {
  private final Network network;
  private final int connectivity;
  private final Optional<List<NodeId>> cut;
  private final Map<String, Integer> tolerates;
  private final Optional<Paths> between;
  private final Optional<Modification> modification;
  private final Optional<Subgraphs> components;
  private final Optional<LeastRange> leastRange;

  private Analysis(
      Network network, List<Protocol<?>> protocols, Optional<Modification> modification) {
    ConnectivityResult<Integer> result = Connectivity.exact(network.graph());
    this.network = network;
    this.connectivity = result.connectivity();
    this.cut = result.cut().map(vertices -> named(network, vertices));
    this.tolerates = tolerances(connectivity, network.ids().size(), protocols);
    this.modification = modification;
    this.between = Optional.empty();
    this.components = Optional.empty();
    this.leastRange = Optional.empty();
  }

  private Analysis(
      Analysis base,
      Optional<Paths> between,
      Optional<Subgraphs> components,
      Optional<LeastRange> leastRange) {
    this.network = base.network;
    this.connectivity = base.connectivity;
    this.cut = base.cut;
    this.tolerates = base.tolerates;
    this.modification = base.modification;
    this.between = between;
    this.components = components;
    this.leastRange = leastRange;
  }

  /** A largest set of paths between two nodes that share no other node, each with both ends. */
  public record Paths(NodeId from, NodeId to, List<List<NodeId>> paths) {}

  /** The nodes of each maximal {@code wanted}-connected subgraph, largest first. */
  public record Subgraphs(int wanted, List<List<NodeId>> members) {}

  /**
   * The least radio ranges that give Explorer's connectivity and Detector's for k liars; empty if
   * the nodes are too few.
   */
  public record LeastRange(int k, OptionalDouble explorer, OptionalDouble detector) {}

  /** A way to make the input {@code wanted}-connected. */
  public sealed interface Modification {
    /** Returns the network before the change. */
    Network input();

    /** Returns the connectivity asked for. */
    int wanted();
  }

  /** Keeping only the largest part that is connected enough. */
  public record Largest(Network input, int wanted) implements Modification {}

  /** Adding links, of which no fewer than {@code lowerBound} could do. */
  public record Hardened(Network input, int wanted, List<Edge> added, int lowerBound)
      implements Modification {}

  /** Analyses the network as it is. */
  public static Analysis of(Network network, List<Protocol<?>> protocols) {
    return new Analysis(network, protocols, Optional.empty());
  }

  /**
   * Analyses the largest part of the network that has this connectivity.
   *
   * @throws BadInputException if no part has
   */
  public static Analysis ofLargest(Network input, int wanted, List<Protocol<?>> protocols) {
    List<Integer> kept = LargestSubgraph.of(input.graph(), wanted);
    if (kept.isEmpty()) {
      int strongest =
          greatest(c -> c == 0 || !LargestSubgraph.of(input.graph(), c).isEmpty(), wanted - 1);
      throw new BadInputException(
          "no part of this network is %s-connected; its strongest is %s-connected. Ask for less, or add links with --harden %s."
              .formatted(wanted, strongest, wanted));
    }
    return new Analysis(input.keeping(kept), protocols, Optional.of(new Largest(input, wanted)));
  }

  /** Analyses the network with few links added, and short ones, to give it this connectivity. */
  public static Analysis ofHardened(Network input, int wanted, List<Protocol<?>> protocols) {
    List<Position> places = EstimatedPositions.of(input);
    Hardening<Integer> plan =
        places.isEmpty()
            ? Hardening.of(input.graph(), wanted)
            : Hardening.of(
                input.graph(), wanted, (a, b) -> input.distance(places.get(a), places.get(b)));
    List<Edge> added =
        plan.links().stream()
            .map(link -> new Edge(input.ids().get(link.first()), input.ids().get(link.second())))
            .toList();
    return new Analysis(
        input.adding(added),
        protocols,
        Optional.of(new Hardened(input, wanted, added, plan.lowerBound())));
  }

  /**
   * Returns this analysis with the disjoint paths between two nodes of the input.
   *
   * @throws BadInputException if they are the same, or the change left one out
   */
  public Analysis withPaths(NodeId from, NodeId to) {
    if (from.equals(to)) {
      throw new BadInputException(
          "--between and --and both name node " + network.describe(from) + ". Give two nodes.");
    }
    for (NodeId end : List.of(from, to)) {
      if (network.vertex(end) < 0) {
        throw new BadInputException(
            "node " + network.describe(end) + " is not in the part that --largest keeps.");
      }
    }
    List<List<NodeId>> paths =
        Connectivity.disjointPaths(network.graph(), network.vertex(from), network.vertex(to))
            .stream()
            .map(path -> named(network, path))
            .toList();
    return new Analysis(this, Optional.of(new Paths(from, to, paths)), components, leastRange);
  }

  /**
   * Returns this analysis with every maximal subgraph of the network that has this connectivity.
   *
   * @throws BadInputException if that is less than 1
   */
  public Analysis withComponents(int wanted) {
    List<List<NodeId>> found =
        Components.of(network.graph(), wanted).stream().map(part -> named(network, part)).toList();
    return new Analysis(this, between, Optional.of(new Subgraphs(wanted, found)), leastRange);
  }

  /**
   * Returns this analysis with the least ranges at which the input's nodes survive k liars.
   *
   * @throws BadInputException if k is negative, or a node has no position
   */
  public Analysis withLeastRange(int k) {
    Ranges.require("k", k, 0, Integer.MAX_VALUE / 2 - 1);
    RadioRange range = new RadioRange(modification.map(Modification::input).orElse(network));
    return new Analysis(
        this,
        between,
        components,
        Optional.of(new LeastRange(k, range.leastFor(2 * k + 1), range.leastFor(k + 1))));
  }

  /** Returns the ranges that {@link #withLeastRange} asked for. */
  public Optional<LeastRange> leastRange() {
    return leastRange;
  }

  /** Returns the network analysed: the input, or what the modification made of it. */
  public Network network() {
    return network;
  }

  /** Returns its vertex connectivity. */
  public int connectivity() {
    return connectivity;
  }

  /** Returns a minimum cut: empty if the network is disconnected, absent if it is complete. */
  public Optional<List<NodeId>> cut() {
    return cut;
  }

  /** Returns the largest k of each protocol, by name; -1 if not even 0 will do. */
  public Map<String, Integer> tolerates() {
    return tolerates;
  }

  /** Returns the disjoint paths that {@link #withPaths} asked for. */
  public Optional<Paths> between() {
    return between;
  }

  /** Returns the subgraphs that {@link #withComponents} asked for. */
  public Optional<Subgraphs> components() {
    return components;
  }

  /** Returns how the network came from the input, if it is not the input. */
  public Optional<Modification> modification() {
    return modification;
  }

  /** Returns the analysis in plain words. */
  public List<String> describe() {
    return AnalysisText.of(this, Optional.empty());
  }

  /** Returns the same, saying that the network was written to this file. */
  public List<String> describe(String file) {
    return AnalysisText.of(this, Optional.of(file));
  }

  /** Returns the links added to the input: none unless it was hardened. */
  public List<Edge> added() {
    return modification.orElse(null) instanceof Hardened hardened ? hardened.added() : List.of();
  }

  /** Returns the parts that the cut leaves, largest first, each in the ids' order. */
  public List<List<NodeId>> parts() {
    CompactGraph graph = network.graph();
    BitSet seen = new BitSet();
    cut.orElse(List.of()).forEach(node -> seen.set(network.vertex(node)));
    List<List<NodeId>> parts = new ArrayList<>();
    for (int start = seen.nextClearBit(0);
        start < graph.vertexCount();
        start = seen.nextClearBit(start)) {
      List<Integer> part = new ArrayList<>(List.of(start));
      seen.set(start);
      for (int i = 0; i < part.size(); i++) {
        for (int other : graph.neighbors(part.get(i))) {
          if (!seen.get(other)) {
            seen.set(other);
            part.add(other);
          }
        }
      }
      Collections.sort(part);
      parts.add(named(network, part));
    }
    parts.sort(Comparator.comparingInt(part -> -part.size()));
    return parts;
  }

  private static List<NodeId> named(Network network, List<Integer> vertices) {
    return vertices.stream().map(network.ids()::get).toList();
  }

  private static Map<String, Integer> tolerances(
      int connectivity, int nodes, List<Protocol<?>> protocols) {
    // The paper's two come first, being what most users ask about.
    List<String> first = List.of("detector", "explorer");
    Map<String, Integer> tolerates = new LinkedHashMap<>();
    protocols.stream()
        // With a base or a precondition, tolerance depends on more than connectivity.
        .filter(one -> one.base().isEmpty() && one.preconditions(1, Settings.none()).isEmpty())
        .sorted(Comparator.comparing(protocol -> !first.contains(protocol.name())))
        .forEach(
            protocol -> tolerates.put(protocol.name(), protocol.tolerates(nodes, connectivity)));
    return Collections.unmodifiableMap(tolerates);
  }

  /** Returns the greatest number up to the limit that passes a monotone test, or -1 if 0 fails. */
  private static int greatest(IntPredicate holds, int limit) {
    int known = -1;
    // Doubling first, so that the test never meets a number much above the answer.
    for (long step = 1; known < limit && step > 0; ) {
      int next = (int) Math.min(limit, known + step);
      if (holds.test(next)) {
        known = next;
        step *= 2;
      } else {
        step /= 2;
      }
    }
    return known;
  }
}
