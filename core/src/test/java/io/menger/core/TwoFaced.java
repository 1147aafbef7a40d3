package io.menger.core;

import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.api.NestedContext;
import io.menger.api.Process;
import io.menger.api.attack.Adversary;
import io.menger.api.attack.Attack;
import io.menger.api.attack.World;

/** Faulty nodes that follow the protocol, but send a random bit in place of each number. */
public record TwoFaced() implements Adversary {
  /**
   * Hunts and the checker take the lies of a protocol without claims from the adversary of this
   * name.
   */
  @Override
  public String name() {
    return "mutate";
  }

  @Override
  public String description() {
    return "Sends a random bit in place of each number.";
  }

  @Override
  public <M> Attack<M> plan(World<M> world) {
    return node -> {
      NestedContext<M, M> bent =
          new NestedContext<>(node, (link, message) -> link.send(altered(node, message)));
      node.channels().forEach(bent::open);
      Process<M> honest = world.protocol().newProcess(bent);
      return new Process<>() {
        @Override
        public void start() {
          honest.start();
        }

        @Override
        public void receive(Channel<M> from, M message) {
          honest.receive(bent.inner(from), message);
        }

        @Override
        public boolean flush() {
          return honest.flush();
        }
      };
    };
  }

  @SuppressWarnings("unchecked") // A number takes the place of a number.
  private static <M> M altered(Context<M> node, M message) {
    return message instanceof Integer ? (M) Integer.valueOf(node.random().nextInt(2)) : message;
  }
}
