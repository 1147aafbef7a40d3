// What a plugin implements. Open, since the checker reads the fields of a process.
open module io.menger.api {
  requires transitive org.jspecify;

  exports io.menger.api;
  exports io.menger.api.attack;
  exports io.menger.api.codec;
  exports io.menger.api.network;
  exports io.menger.api.output;
  exports io.menger.api.property;
  exports io.menger.api.storage;
}
