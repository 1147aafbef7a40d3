module demo {
  requires io.menger.transport;
}
