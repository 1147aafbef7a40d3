package io.menger.lab.throughput;

import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.Process;
import io.menger.api.Protocol;
import io.menger.api.Settings;
import io.menger.api.codec.Codec;
import io.menger.api.codec.Decoder;
import io.menger.api.codec.Encoder;
import io.menger.api.codec.MalformedMessageException;
import io.menger.api.internal.DescribedPlugin;
import io.menger.api.output.Delivery;
import io.menger.api.property.BroadcastProperties;
import io.menger.api.property.Property;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The benchmark's baseline: pass the first copy on to all but its sender, and trust everybody. */
final class PlainFlood extends DescribedPlugin implements Protocol<Delivery> {
  PlainFlood() {
    super("plain-flood", "Flooding that tolerates no fault.");
  }

  @Override
  public Goal goal() {
    return Goal.BROADCAST;
  }

  @Override
  public int connectivity(int k, Settings settings) {
    return 1;
  }

  @Override
  public List<Property> properties() {
    return BroadcastProperties.reliable();
  }

  @Override
  public Process<Delivery> newProcess(Context<Delivery> context) {
    return new Process<>() {
      // Links are FIFO, so first copies come in order and one number per source is enough.
      private final Map<NodeId, Long> last = new HashMap<>();

      @Override
      public boolean submit(Payload payload) {
        spread(
            new Delivery(context.id(), last.getOrDefault(context.id(), 0L) + 1, payload),
            context.id());
        return true;
      }

      @Override
      public void receive(Channel<Delivery> from, Delivery message) {
        if (message.sequence() > last.getOrDefault(message.source(), 0L)) {
          spread(message, from.peer());
        }
      }

      private void spread(Delivery message, NodeId sender) {
        last.put(message.source(), message.sequence());
        context.output(message);
        for (Channel<Delivery> channel : context.channels()) {
          if (!channel.peer().equals(sender) && !channel.peer().equals(message.source())) {
            channel.send(message);
          }
        }
      }
    };
  }

  @Override
  public Codec<Delivery> newCodec() {
    return new Codec<>() {
      @Override
      public void encode(Delivery message, Encoder out) {
        out.writeId(message.source())
            .writeNumber(message.sequence())
            .writePayload(message.payload());
      }

      @Override
      public Delivery decode(Decoder in) throws MalformedMessageException {
        return new Delivery(in.readId(), in.readNumber(), in.readPayload());
      }
    };
  }
}
