package io.menger.protocols.limits;

import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.Process;
import io.menger.api.attack.Attack;
import io.menger.api.codec.Decoder;
import io.menger.api.codec.Encoder;
import io.menger.api.codec.MalformedMessageException;
import io.menger.core.scenario.Scenario;
import io.menger.core.scenario.Setup;
import io.menger.core.simulation.Outcome;
import io.menger.core.simulation.Simulation;
import io.menger.protocols.Runs;
import io.menger.protocols.wire.Message;
import io.menger.protocols.wire.MessageCodec;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Faulty nodes that send what a test tells them to, and nothing else. Each lie crosses the real
 * codec first, so a real neighbour could have sent it.
 */
abstract class ScriptedLiar implements Attack<Message> {
  private final Map<List<NodeId>, Wire> wires = new HashMap<>();

  private record Wire(MessageCodec writer, MessageCodec reader) {}

  /** Lies at the start. */
  void start(Context<Message> liar) {}

  /** Lies in a turn, and returns whether it wants another. */
  boolean turn(Context<Message> liar) {
    return false;
  }

  /** Sends a lie to a neighbour. */
  final void send(Context<Message> liar, NodeId neighbor, Message lie) {
    Wire wire =
        wires.computeIfAbsent(
            List.of(liar.id(), neighbor), any -> new Wire(new MessageCodec(), new MessageCodec()));
    Encoder bytes = new Encoder();
    wire.writer().encode(lie, bytes);
    try {
      if (bytes.size() > 2 * Payload.MAX_BYTES
          || !wire.reader().decode(new Decoder(bytes.asBuffer())).equals(lie)) {
        throw new AssertionError("no real link could carry this lie");
      }
    } catch (MalformedMessageException e) {
      throw new AssertionError(e);
    }
    liar.channels().stream()
        .filter(link -> link.peer().equals(neighbor))
        .findFirst()
        .orElseThrow()
        .send(lie);
  }

  @Override
  public final Process<Message> takeOver(Context<Message> liar) {
    return new Process<>() {
      @Override
      public void start() {
        ScriptedLiar.this.start(liar);
      }

      @Override
      public void receive(Channel<Message> from, Message message) {}

      @Override
      public boolean flush() {
        return turn(liar);
      }
    };
  }

  /** Every script ends by itself, and is played to its end. */
  @Override
  public final int graceSteps() {
    return Integer.MAX_VALUE;
  }

  /** Returns a simulation of a scenario whose faulty nodes follow this script. */
  @SuppressWarnings("unchecked") // The tests use only built-in protocols.
  final Simulation.Builder<Message> in(Scenario.Builder scenario) {
    Setup<?> setup = Runs.SIMULATOR.assembler().assemble(scenario.adversary("silent").build());
    return Simulation.of((Setup<Message>) setup).attack(this);
  }

  final Outcome run(Scenario.Builder scenario) {
    return in(scenario).build().run();
  }

  /** Returns a payload of this size, which differs for each tag. */
  static Payload junk(int bytes, int tag) {
    return Payload.of(ByteBuffer.allocate(bytes).putInt(tag).array());
  }

  /** Returns so many ids that no real node has. */
  static IdSet invented(String stem, int count) {
    return IdSet.copyOf(IntStream.range(0, count).mapToObj(i -> NodeId.of(stem + i)).toList());
  }
}
