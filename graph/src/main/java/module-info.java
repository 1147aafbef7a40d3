// Connectivity and graph generators. The packages are named core, since that module first had them.
// Open, since the checker reads the fields of a process, which may hold a graph.
open module io.menger.graph {
  requires transitive io.menger.api;
  requires transitive org.jgrapht.core;

  exports io.menger.core.connectivity;
  exports io.menger.core.generator;
}
