package io.menger.lab.analysis;

import io.menger.formats.Network;
import io.menger.formats.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** A position for every node, since real files leave some out. */
final class EstimatedPositions {
  private EstimatedPositions() {}

  /**
   * Returns each vertex's position. A vertex without one takes that of the nearest vertex, in hops,
   * that has one. The list is empty if the network has no positions at all.
   */
  static List<Position> of(Network network) {
    int n = network.ids().size();
    Position[] places = new Position[n];
    List<Integer> placed = new ArrayList<>();
    for (int v = 0; v < n; v++) {
      Optional<Position> known = network.position(network.ids().get(v));
      if (known.isPresent()) {
        places[v] = known.get();
        placed.add(v);
      }
    }
    if (placed.isEmpty()) {
      return List.of();
    }
    for (int i = 0; i < placed.size(); i++) {
      for (int other : network.graph().neighbors(placed.get(i))) {
        if (places[other] == null) {
          places[other] = places[placed.get(i)];
          placed.add(other);
        }
      }
    }
    Position anywhere = places[placed.get(0)];
    return Stream.of(places).map(place -> Objects.requireNonNullElse(place, anywhere)).toList();
  }
}
