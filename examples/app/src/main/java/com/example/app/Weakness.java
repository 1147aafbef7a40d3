package com.example.app;

import io.menger.core.connectivity.Connectivity;
import io.menger.core.connectivity.ConnectivityResult;
import java.util.List;
import org.jgrapht.Graph;

/** Asks the connectivity core about the application's own JGraphT graph. */
final class Weakness {
  private Weakness() {}

  static <E> String of(Graph<String, E> graph) {
    ConnectivityResult<String> weakest = Connectivity.exact(graph);
    List<List<String>> paths = Connectivity.disjointPaths(graph, "Oslo", "Rome");
    return "connectivity " + weakest.connectivity() + ", " + paths.size() + " disjoint paths";
  }
}
