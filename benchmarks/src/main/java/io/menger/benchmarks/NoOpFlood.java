package io.menger.benchmarks;

import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.api.Process;
import io.menger.api.Protocol;
import io.menger.api.Settings;
import io.menger.api.codec.Codec;
import io.menger.api.codec.Decoder;
import io.menger.api.codec.Encoder;
import io.menger.api.codec.MalformedMessageException;
import io.menger.api.internal.DescribedPlugin;
import io.menger.api.property.Property;
import java.util.BitSet;
import java.util.List;

/** The least that a protocol can do: every node floods its number, and relays each number once. */
final class NoOpFlood extends DescribedPlugin implements Protocol<Integer> {
  static final String NAME = "no-op-flood";

  NoOpFlood() {
    super(NAME, "relays each node's number once");
  }

  @Override
  public Goal goal() {
    return Goal.DISCOVERY;
  }

  @Override
  public int connectivity(int k, Settings settings) {
    return 1;
  }

  @Override
  public Process<Integer> newProcess(Context<Integer> context) {
    BitSet seen = new BitSet();
    return new Process<>() {
      @Override
      public void start() {
        relay(Integer.valueOf(context.id().name()));
      }

      @Override
      public void receive(Channel<Integer> from, Integer message) {
        relay(message);
      }

      private void relay(Integer message) {
        if (!seen.get(message)) {
          seen.set(message);
          context.sendToAll(message);
        }
      }
    };
  }

  @Override
  public Codec<Integer> newCodec() {
    return new Codec<>() {
      @Override
      public void encode(Integer message, Encoder out) {
        out.writeNumber(message);
      }

      @Override
      public Integer decode(Decoder in) throws MalformedMessageException {
        return (int) in.readNumber();
      }

      @Override
      public int measure(Integer message) {
        return Encoder.sizeOf(message);
      }
    };
  }

  @Override
  public List<Property> properties() {
    return List.of();
  }
}
