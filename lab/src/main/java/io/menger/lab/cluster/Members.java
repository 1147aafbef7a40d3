package io.menger.lab.cluster;

import io.menger.api.NodeId;

/** Makes the members of one cluster, and ends them all when it is closed. */
interface Members extends AutoCloseable {
  /** Creates a member that listens, has no neighbours and has not started. */
  Member launch(NodeId id);

  @Override
  void close();
}
