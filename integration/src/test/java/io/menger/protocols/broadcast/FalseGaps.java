package io.menger.protocols.broadcast;

import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.Process;
import io.menger.api.SeededRandom;
import io.menger.api.attack.Adversary;
import io.menger.api.attack.Attack;
import io.menger.api.attack.World;
import io.menger.protocols.wire.Gone;
import io.menger.protocols.wire.Message;
import java.util.List;

/** Liars that relay nothing, and say that whatever is under way is gone, or that they have it. */
final class FalseGaps implements Adversary {
  private static final int MOST_LIES = 300;

  @Override
  public String name() {
    return "false-gaps";
  }

  @Override
  public String description() {
    return "Sends false notices and acknowledgements.";
  }

  @Override
  @SuppressWarnings("unchecked") // It is only let loose on the broadcast.
  public <M> Attack<M> plan(World<M> world) {
    return node -> (Process<M>) new Liar(world, (Context<Message>) node);
  }

  private static final class Liar implements Process<Message> {
    private final World<?> world;
    private final Context<Message> node;
    private int lies;

    Liar(World<?> world, Context<Message> node) {
      this.world = world;
      this.node = node;
    }

    @Override
    public void start() {
      node.channels().forEach(this::linkUp);
    }

    @Override
    public void linkUp(Channel<Message> link) {
      link.send(new Message.Synced(node.random().pick(List.of(0, 1, 256, 65_536))));
      world.inputs().keySet().forEach(source -> lie(link, source, 0));
    }

    @Override
    public void receive(Channel<Message> from, Message message) {
      if (message instanceof Message.Ack ack && lies++ < MOST_LIES) {
        lie(node.random().pick(node.channels()), ack.source(), ack.sequence());
      }
    }

    private void lie(Channel<Message> link, NodeId source, long position) {
      SeededRandom random = node.random();
      long upTo = position + random.pick(List.of(1L, 2L, 20L, 1000L, Long.MAX_VALUE / 4));
      IdSet relays = IdSet.of(random.pick(world.topology().nodes()));
      link.send(
          random.pick(
              List.of(
                  new Message.Missing(source, upTo),
                  Gone.upTo(source, upTo, relays),
                  new Message.Ack(source, upTo),
                  new Message.Repeat(source, upTo))));
    }

    @Override
    public boolean submit(Payload payload) {
      return true;
    }
  }
}
