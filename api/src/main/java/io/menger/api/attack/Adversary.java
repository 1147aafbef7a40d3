package io.menger.api.attack;

import io.menger.api.Plugin;
import io.menger.api.Protocol;
import java.util.Optional;

/** The plugin that drives all faulty nodes together. */
public interface Adversary extends Plugin {
  /**
   * Returns why it cannot attack this protocol, such as that it offers no {@link
   * Protocol#claims()}, or nothing if it can.
   */
  default Optional<String> objection(Protocol<?> protocol) {
    return Optional.empty();
  }

  /** Plans the attack on one run. */
  <M> Attack<M> plan(World<M> world);
}
