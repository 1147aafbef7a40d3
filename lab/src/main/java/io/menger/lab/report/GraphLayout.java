package io.menger.lab.report;

import io.menger.api.NodeId;
import io.menger.formats.Network;
import io.menger.formats.Position;
import java.util.ArrayList;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Where a drawing puts each node, in pixels from the top left. */
final class GraphLayout {
  private static final double WIDTH = 900;
  private static final double HEIGHT = 500;
  private static final int ROOMY_NODES = 50;
  private static final double LEAST_GAP = 42;
  private static final double MOST_STRETCH = 1.5;
  private static final int SETTLING_PASSES = 30;
  private static final double GOLDEN_ANGLE = 2.399963;

  private GraphLayout() {}

  /** Returns each vertex's place: by the file's coordinates if at least half the nodes have any. */
  static List<Position> of(Network network) {
    List<NodeId> ids = network.ids();
    long placed = ids.stream().filter(id -> network.position(id).isPresent()).count();
    boolean mapped = 2 * placed >= ids.size();
    List<Position> places = mapped ? mapped(network) : SpringLayout.layOut(network.graph());
    return separated(fitted(places));
  }

  private static List<Position> mapped(Network network) {
    Map<Integer, Position> places = new TreeMap<>();
    for (NodeId id : network.ids()) {
      network.position(id).ifPresent(place -> places.put(network.vertex(id), place));
    }
    Position middle = centre(places.values());
    List<Integer> queue = new ArrayList<>(places.keySet());
    for (int i = 0; i < queue.size(); i++) {
      for (int other : network.graph().neighbors(queue.get(i))) {
        if (!places.containsKey(other)) {
          IntStream around = IntStream.of(network.graph().neighbors(other));
          places.put(other, centre(around.mapToObj(places::get).filter(Objects::nonNull).toList()));
          queue.add(other);
        }
      }
    }
    double narrowing = network.isGeographic() ? StrictMath.cos(Math.toRadians(middle.y())) : 1;
    return IntStream.range(0, network.ids().size())
        .mapToObj(v -> places.getOrDefault(v, middle))
        .map(place -> new Position(place.x() * narrowing, -place.y()))
        .toList();
  }

  static Position centre(Collection<Position> places) {
    return new Position(
        places.stream().mapToDouble(Position::x).average().orElse(0),
        places.stream().mapToDouble(Position::y).average().orElse(0));
  }

  /** Scales to a canvas that grows with the nodes. A little stretching makes room for labels. */
  private static List<Position> fitted(List<Position> places) {
    DoubleSummaryStatistics xs = places.stream().mapToDouble(Position::x).summaryStatistics();
    DoubleSummaryStatistics ys = places.stream().mapToDouble(Position::y).summaryStatistics();
    double room = Math.sqrt(Math.max(1, places.size() / (double) ROOMY_NODES));
    double across = room * WIDTH / Math.max(1e-9, xs.getMax() - xs.getMin());
    double down = room * HEIGHT / Math.max(1e-9, ys.getMax() - ys.getMin());
    double scaleX = Math.min(across, down * MOST_STRETCH);
    double scaleY = Math.min(down, across * MOST_STRETCH);
    return places.stream()
        .map(p -> new Position((p.x() - xs.getMin()) * scaleX, (p.y() - ys.getMin()) * scaleY))
        .toList();
  }

  /** Pushes apart nodes that would hide each other, as the routers of one city do. */
  private static List<Position> separated(List<Position> places) {
    double[] x = places.stream().mapToDouble(Position::x).toArray();
    double[] y = places.stream().mapToDouble(Position::y).toArray();
    for (int pass = 0; pass < SETTLING_PASSES; pass++) {
      for (int a = 0; a < x.length; a++) {
        for (int b = 0; b < a; b++) {
          double dx = x[a] - x[b];
          double dy = y[a] - y[b];
          double gap = Math.sqrt(dx * dx + dy * dy);
          if (gap < LEAST_GAP) {
            double angle = gap < 1 ? a * GOLDEN_ANGLE : StrictMath.atan2(dy, dx);
            double pushX = StrictMath.cos(angle) * (LEAST_GAP - gap) / 2;
            double pushY = StrictMath.sin(angle) * (LEAST_GAP - gap) / 2;
            x[a] += pushX;
            y[a] += pushY;
            x[b] -= pushX;
            y[b] -= pushY;
          }
        }
      }
    }
    return IntStream.range(0, x.length).mapToObj(v -> new Position(x[v], y[v])).toList();
  }
}
