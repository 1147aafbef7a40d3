module demo {
  requires io.menger.graph;
}
