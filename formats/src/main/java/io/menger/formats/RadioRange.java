package io.menger.formats;

import io.menger.api.BadInputException;
import io.menger.api.internal.Text;
import io.menger.core.connectivity.CompactGraph;
import io.menger.core.connectivity.Connectivity;
import io.menger.formats.internal.FileLimits;
import io.menger.support.Ranges;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/**
 * The links that follow from a network's positions, if each node reaches all within one distance.
 * That is in the positions' own unit, or in kilometres if they are {@linkplain
 * Network#isGeographic() degrees}.
 */
public final class RadioRange {
  /** A tolerance, so that rounding does not unlink two nodes that are exactly in range. */
  private static final double SLACK = 1 + 1e-12;

  private static final MathContext SHOWN = new MathContext(6, RoundingMode.CEILING);
  private static final int NEIGHBORING_CELLS = 27;

  private final Network network;
  private final List<Position> positions;

  private record Cell(long x, long y, long z) {}

  private interface PairSink {
    void accept(int one, int other, double distance);
  }

  /**
   * Creates it.
   *
   * @throws BadInputException if there are fewer than two nodes, or one has no position
   */
  public RadioRange(Network network) {
    this.network = network;
    this.positions =
        network.ids().stream()
            .map(
                node ->
                    network
                        .position(node)
                        .orElseThrow(
                            () ->
                                new BadInputException(
                                    "a range needs every node's position, and node "
                                        + network.describe(node)
                                        + " has none")))
            .toList();
    if (positions.size() < 2) {
      throw new BadInputException("a range needs two nodes with positions");
    }
  }

  static void check(double range) {
    if (!(range > 0 && Double.isFinite(range))) {
      throw new BadInputException("--range takes a distance above 0, not " + range);
    }
  }

  /**
   * Returns the nodes with a link between each two that are at most this far apart, and no other.
   *
   * @throws BadInputException if those are more links than a file may have
   */
  public Network linkedWithin(double range) {
    check(range);
    return network.withGraph(graph(range));
  }

  private CompactGraph graph(double range) {
    CompactGraph.Builder graph = CompactGraph.builder(positions.size());
    forEachPair(range, (one, other, distance) -> graph.addEdge(one, other));
    return graph.build();
  }

  /**
   * Returns the least range that gives this connectivity, rounded up to six digits; or nothing if
   * the nodes are too few.
   *
   * @throws BadInputException if it would take more links than a file may have
   */
  public OptionalDouble leastFor(int connectivity) {
    if (Ranges.require("the connectivity", connectivity, 1, Integer.MAX_VALUE)
        >= positions.size()) {
      return OptionalDouble.empty();
    }
    double tooShort = -1;
    double enough = Math.max(Double.MIN_NORMAL, distanceToNearest(connectivity));
    while (!Connectivity.isAtLeast(graph(enough), connectivity)) {
      tooShort = enough;
      enough =
          enough == Double.MIN_NORMAL
              ? distanceToNearest(positions.size() - 1) / positions.size()
              : enough * Math.sqrt(2);
    }
    DoubleStream.Builder found = DoubleStream.builder();
    double above = tooShort;
    forEachPair(
        enough,
        (one, other, distance) -> {
          if (distance > above) {
            found.add(distance);
          }
        });
    double[] candidates = found.build().sorted().toArray();
    int low = 0;
    for (int high = candidates.length - 1; low < high; ) {
      int middle = (low + high) >>> 1;
      if (Connectivity.isAtLeast(graph(candidates[middle]), connectivity)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return OptionalDouble.of(
        BigDecimal.valueOf(candidates[low] / Math.sqrt(SLACK)).round(SHOWN).doubleValue());
  }

  /** Returns the least range that gives the first node this many neighbours: a lower bound. */
  private double distanceToNearest(int count) {
    return positions.stream()
        .mapToDouble(at -> network.distance(positions.get(0), at))
        .sorted()
        .skip(count)
        .findFirst()
        .orElseThrow();
  }

  /**
   * Visits each pair in range. Space is cut into cells as wide as the range, so only adjacent cells
   * are compared. That holds on the globe too, because a chord is shorter than its arc.
   */
  private void forEachPair(double range, PairSink sink) {
    double reach = range * SLACK;
    Map<Cell, List<Integer>> cells = new HashMap<>();
    long pairs = 0;
    for (int v = 0; v < positions.size(); v++) {
      Cell cell = cellOf(positions.get(v), Math.max(reach * SLACK, Double.MIN_NORMAL));
      for (int i = 0;
          i < (network.isGeographic() ? NEIGHBORING_CELLS : NEIGHBORING_CELLS / 3);
          i++) {
        Cell near =
            new Cell(cell.x + i % 3 - 1, cell.y + i / 3 % 3 - 1, cell.z + (i / 9 + 1) % 3 - 1);
        for (int other : cells.getOrDefault(near, List.of())) {
          double distance = network.distance(positions.get(other), positions.get(v));
          if (distance <= reach) {
            if (++pairs > FileLimits.LINKS) {
              throw new BadInputException(
                  "a range of "
                      + (float) range
                      + " gives more than the limit of "
                      + Text.count(FileLimits.LINKS, "link"));
            }
            sink.accept(other, v, distance);
          }
        }
      }
      cells.computeIfAbsent(cell, any -> new ArrayList<>()).add(v);
    }
  }

  private Cell cellOf(Position at, double side) {
    if (!network.isGeographic()) {
      return new Cell((long) Math.floor(at.x() / side), (long) Math.floor(at.y() / side), 0);
    }
    double scale = Position.EARTH_RADIUS_KM / side;
    double ring = scale * StrictMath.cos(Math.toRadians(at.y()));
    return new Cell(
        (long) Math.floor(ring * StrictMath.cos(Math.toRadians(at.x()))),
        (long) Math.floor(ring * StrictMath.sin(Math.toRadians(at.x()))),
        (long) Math.floor(scale * StrictMath.sin(Math.toRadians(at.y()))));
  }
}
