// What a plugin implements. Open, since the checker reads the fields of a process.
@SuppressWarnings("module") // It names modules that are built later.
open module io.menger.api {
  requires transitive org.jspecify;

  exports io.menger.api;
  exports io.menger.api.attack;
  exports io.menger.api.codec;
  exports io.menger.api.network;
  exports io.menger.api.output;
  exports io.menger.api.property;
  exports io.menger.api.storage;
  exports io.menger.api.internal to
      io.menger.graph,
      io.menger.support,
      io.menger.storage,
      io.menger.core,
      io.menger.protocols,
      io.menger.adversaries,
      io.menger.transport,
      io.menger.formats,
      io.menger.lab;
}
