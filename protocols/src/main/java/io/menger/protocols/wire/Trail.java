package io.menger.protocols.wire;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.attack.Claim;
import io.menger.api.codec.Encoder;
import java.util.List;

/** The hops of a route in the order they were taken, from the sink's side. */
public record Trail(List<NodeId> hops) implements Claim.Value {
  /** Copies the hops. */
  public Trail {
    hops = List.copyOf(hops);
  }

  /** Returns this trail as a message about a sink. */
  public Message.Copy toSink(NodeId sink) {
    return new Message.Copy(sink, 1, this, IdSet.copyOf(hops));
  }

  @Override
  public int encodedSize() {
    return Encoder.sizeOf(hops.size()) + hops.stream().mapToInt(NodeId::encodedSize).sum();
  }

  @Override
  public String toString() {
    return "from " + hops;
  }
}
