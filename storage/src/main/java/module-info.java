// A node's state file and logs. Not API. Open, since the checker reads the fields of a process.
@SuppressWarnings("module") // It names modules that are built later.
open module io.menger.storage {
  requires transitive io.menger.api;
  requires io.menger.support;

  exports io.menger.storage to
      io.menger.core,
      io.menger.transport,
      io.menger.lab;
}
