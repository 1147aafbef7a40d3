package io.menger.adversaries;

import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.api.NodeId;
import io.menger.api.Protocol;
import io.menger.api.attack.World;
import io.menger.protocols.wire.BuiltInProtocol;
import io.menger.protocols.wire.Message;

/**
 * A tactic against {@code bulk}, whose messages it knows. Unless it says otherwise, it claims to
 * have every body, so as to be asked for them.
 */
abstract class BodyTactic<M> extends Tactic<M> {
  private final World<M> world;
  private final Victims victims;

  BodyTactic(String description, Coalition<M> coalition, Context<M> node) {
    super(description);
    this.world = coalition.world();
    this.victims = new Victims(world.topology(), world.faulty(), node.id());
  }

  static boolean appliesTo(Protocol<?> protocol) {
    return protocol instanceof BuiltInProtocol builtIn && builtIn.sendsBodies();
  }

  /** Decides what becomes of a body that the puppet sends. */
  abstract void sendBody(Channel<M> link, Message.Body body);

  /** Returns the position that the liar acknowledges in place of its true one. */
  long boast(long position) {
    return Long.MAX_VALUE;
  }

  /**
   * Returns whether a neighbour is told the true position. No node sends the liar a broadcast that
   * the liar claims to have, so a liar that boasted to all would have nothing to alter or delay.
   */
  boolean isInformant(NodeId neighbor, NodeId source) {
    return victims.informants(source, world.k()).contains(neighbor);
  }

  @Override
  public final void send(Channel<M> link, M message) {
    if (message instanceof Message.Body body) {
      sendBody(link, body);
    } else if (message instanceof Message.Ack ack && !isInformant(link.peer(), ack.source())) {
      tell(link, new Message.Ack(ack.source(), boast(ack.sequence())));
    } else {
      link.send(message);
    }
  }

  /** Claims to have every body before any correct node can, so as to be chosen as the supplier. */
  @Override
  public void open(Channel<M> link) {
    if (boast(0) > 0) {
      world.inputs().keySet().stream()
          .filter(source -> !isInformant(link.peer(), source))
          .forEach(source -> tell(link, new Message.Ack(source, boast(0))));
    }
  }

  @SuppressWarnings("unchecked") // It is used only where it applies.
  final void tell(Channel<M> link, Message message) {
    link.send((M) message);
  }
}
