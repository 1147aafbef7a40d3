package io.menger.lab.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.menger.api.NodeId;
import io.menger.core.generator.Generators;
import io.menger.formats.Network;
import io.menger.formats.Position;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class GraphLayoutTest {
  @Test
  void mapHasNorthAtTheTopAndNoNodeHidesAnother() {
    Map<NodeId, Position> cities =
        Map.of(
            NodeId.of(0), new Position(10, 55),
            NodeId.of(1), new Position(5, 45),
            NodeId.of(2), new Position(15, 45),
            NodeId.of(3), new Position(15, 45));
    List<Position> places =
        GraphLayout.of(Network.of(Generators.topology("complete:n=5"), Map.of(), cities, true));

    assertThat(places.get(0).y()).isLessThan(places.get(4).y());
    assertThat(places.get(4).y()).isLessThan(places.get(1).y());
    assertThat(places.get(0).x()).isBetween(places.get(1).x(), places.get(2).x());
    assertThat(
            Math.hypot(
                places.get(2).x() - places.get(3).x(), places.get(2).y() - places.get(3).y()))
        .isGreaterThan(30);
  }
}
