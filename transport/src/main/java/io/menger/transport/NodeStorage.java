package io.menger.transport;

import io.menger.core.internal.storage.Recovery;
import java.io.Closeable;

/** What a node has found on its disk. Closing it frees the disk for another node. */
interface NodeStorage extends Closeable {
  Recovery found();

  /** Returns how many more bytes fit on the log's disk. */
  long room();
}
