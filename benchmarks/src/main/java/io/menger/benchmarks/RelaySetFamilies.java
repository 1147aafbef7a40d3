package io.menger.benchmarks;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.SeededRandom;
import io.menger.api.Topology;
import io.menger.api.attack.Claim;
import io.menger.api.attack.Claims;
import io.menger.core.scenario.Scenario;
import io.menger.core.scenario.Setup;
import io.menger.core.simulation.Observer;
import io.menger.core.simulation.Simulation;
import io.menger.core.simulation.Simulator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Families of relay sets to search. In each, no set is within another, and the last is the newest.
 */
public enum RelaySetFamilies {
  /** The largest families that any node received for one claim, in a run against forgers. */
  RECORDED,
  /** Random triples. There are just so many that it is hard to tell if 2k ids meet them all. */
  HARD;

  static final int COUNT = 16;

  private static final int RECORDED_NODES = 40;

  private record Subject(NodeId receiver, NodeId source, Claim.Value value) {}

  List<List<IdSet>> forFaults(int k) {
    if (this == HARD) {
      SeededRandom random = new SeededRandom(k);
      return Stream.generate(() -> triples(k, random)).limit(COUNT).toList();
    }
    Topology topology = GraphFamily.REGULAR.graph(RECORDED_NODES, 2 * k + 1).toTopology();
    Scenario scenario = Scenario.on(topology).k(k).adversary("forge").build();
    return record(Simulator.create().assembler().assemble(scenario));
  }

  private static List<IdSet> triples(int k, SeededRandom random) {
    List<NodeId> ids = IntStream.range(0, 5 * k + 3).mapToObj(NodeId::of).toList();
    return Stream.generate(() -> IdSet.copyOf(random.shuffled(ids).subList(0, 3)))
        .distinct()
        .limit(10L * k)
        .toList();
  }

  private static <M> List<List<IdSet>> record(Setup<M> setup) {
    Claims<M> claims = setup.protocol().claims().orElseThrow();
    Map<Subject, List<IdSet>> families = new LinkedHashMap<>();
    Observer<M> recorder =
        new Observer<>() {
          @Override
          public void onDelivery(NodeId from, NodeId to, M message, int position) {
            claims.read(message).ifPresent(claim -> note(from, to, claim));
          }

          private void note(NodeId from, NodeId to, Claim claim) {
            IdSet relays =
                IdSet.copyOf(claim.relays()).with(from).without(claim.source()).without(to);
            List<IdSet> family =
                families.computeIfAbsent(
                    new Subject(to, claim.source(), claim.value()), any -> new ArrayList<>());
            if (family.stream().noneMatch(set -> set.isSubsetOf(relays))) {
              family.removeIf(relays::isSubsetOf);
              family.add(relays);
            }
          }
        };
    Simulation.of(setup).observer(recorder).build().run();
    // Size is the total number of ids, since many sets of one id each are trivial to search.
    Comparator<List<IdSet>> bySize =
        Comparator.comparingInt(family -> family.stream().mapToInt(IdSet::size).sum());
    return families.values().stream().sorted(bySize.reversed()).limit(COUNT).toList();
  }
}
