// What Menger's own modules share. Not API.
@SuppressWarnings("module") // It names modules that are built later.
module io.menger.support {
  requires transitive io.menger.api;

  exports io.menger.support to
      io.menger.storage,
      io.menger.core,
      io.menger.protocols,
      io.menger.adversaries,
      io.menger.transport,
      io.menger.formats,
      io.menger.lab;
}
