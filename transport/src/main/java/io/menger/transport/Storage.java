package io.menger.transport;

import java.io.IOException;
import java.nio.file.Path;

/** Where a {@link Ledger} outlives its node. */
interface Storage {
  /** Returns the ledger, as it was last stored. */
  Ledger ledger();

  /** Returns a folder for deliveries that wait for a slow listener. */
  Path spillFolder();

  /** Stores the whole ledger. */
  default void rewrite() throws IOException {}

  /** Stores an entry that has just been applied to the ledger. */
  default void append(Ledger.Entry entry) throws IOException {}

  /** Lets another node use it. */
  void close() throws IOException;
}
