package com.example.app;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class AppTest {
  @Test
  @Timeout(60)
  void everyReadingArrives() throws InterruptedException {
    assertEquals(
        List.of(
            "a reads 20.0",
            "b reads 21.0",
            "c reads 22.0",
            "d reads 23.0",
            "e reads 24.0",
            "f reads 25.0"),
        Sensors.heardBy("f"));
  }

  @Test
  void aRingHasTwoWaysRound() {
    Graph<String, DefaultEdge> ring = new SimpleGraph<>(DefaultEdge.class);
    List<String> cities = List.of("Oslo", "Paris", "Rome", "Riga");
    for (int i = 0; i < cities.size(); i++) {
      Graphs.addEdgeWithVertices(ring, cities.get(i), cities.get((i + 1) % cities.size()));
    }
    assertEquals("connectivity 2, 2 disjoint paths", Weakness.of(ring));
  }
}
