package io.menger.transport.internal.node;

import io.menger.storage.Recovery;
import java.io.Closeable;

/** What a node has found on its disk. Closing it frees the disk for another node. */
public interface NodeStorage extends Closeable {
  Recovery found();

  /** Returns how many more bytes fit on the log's disk. */
  long room();
}
