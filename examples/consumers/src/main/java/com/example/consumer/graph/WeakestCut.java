package com.example.consumer.graph;

import io.menger.core.connectivity.Connectivity;
import io.menger.core.generator.Generators;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

/** Measures a JGraphT graph and a generated one. */
public final class WeakestCut {
  private WeakestCut() {}

  /** Prints what it finds. */
  public static void main(String[] arguments) {
    Graph<String, DefaultEdge> line = new SimpleGraph<>(DefaultEdge.class);
    Graphs.addEdgeWithVertices(line, "Oslo", "Berlin");
    Graphs.addEdgeWithVertices(line, "Berlin", "Rome");
    System.out.println(
        "the line is cut at " + String.join(" and ", Connectivity.exact(line).cut().orElseThrow()));
    System.out.println(
        "the cube has connectivity "
            + Connectivity.exact(Generators.topology("hypercube:d=3")).connectivity());
  }
}
