package io.menger.core.simulation;

import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.api.NodeId;
import io.menger.api.Process;
import io.menger.api.Protocol;
import io.menger.api.Settings;
import io.menger.api.codec.Codec;
import io.menger.api.codec.Decoder;
import io.menger.api.codec.Encoder;
import io.menger.api.codec.MalformedMessageException;
import io.menger.api.output.Output;
import io.menger.api.property.Property;
import io.menger.api.property.Run;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;

/** A protocol for testing the simulator: each node sends the numbers 1 to 50 to each neighbour. */
public class Counting implements Protocol<Long> {
  static final int COUNT = 50;

  record Heard(NodeId from, long number) implements Output {}

  @Override
  public String name() {
    return "counting";
  }

  @Override
  public String description() {
    return "Counts to its neighbours.";
  }

  @Override
  public Goal goal() {
    return Goal.DISCOVERY;
  }

  @Override
  public int connectivity(int k, Settings settings) {
    return k + 1;
  }

  @Override
  public Process<Long> newProcess(Context<Long> context) {
    return new Process<>() {
      @Override
      public void start() {
        context.channels().forEach(this::linkUp);
      }

      @Override
      public void linkUp(Channel<Long> channel) {
        LongStream.rangeClosed(1, COUNT).forEach(channel::send);
      }

      @Override
      public void receive(Channel<Long> from, Long number) {
        if (number < 0) {
          throw new IllegalStateException("negative");
        }
        if (number <= COUNT) {
          context.output(new Heard(from.peer(), number));
        }
      }
    };
  }

  @Override
  public Codec<Long> newCodec() {
    return new Codec<>() {
      @Override
      public void encode(Long number, Encoder out) {
        out.writeNumber(number).writeNumber(0);
      }

      @Override
      public Long decode(Decoder in) throws MalformedMessageException {
        return in.readNumber() + in.readNumber();
      }
    };
  }

  @Override
  public List<Property> properties() {
    return List.of(
        Property.eventually("heard", run -> run.firstAtCorrectNode(node -> unheard(run, node))));
  }

  private static Optional<String> unheard(Run run, NodeId node) {
    return run.topology().neighbors(node).minus(run.faulty()).stream()
        .filter(other -> heard(run, node, other).stream().distinct().count() < COUNT)
        .findFirst()
        .map(other -> node + " missed a number from " + other);
  }

  static List<Long> heard(Run run, NodeId node, NodeId from) {
    return run.outputs(node, Heard.class).stream()
        .filter(heard -> heard.from().equals(from))
        .map(Heard::number)
        .toList();
  }

  @Override
  public Optional<Protocol<?>> withLinkChanges() {
    return Optional.of(this);
  }
}
