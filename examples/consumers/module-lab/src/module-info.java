module demo {
  requires io.menger.lab;
}
