package io.menger.core.internal.builtin;

import io.menger.api.attack.Adversary;
import io.menger.api.attack.Attack;
import io.menger.api.attack.World;

/** The absence of an attack. */
public final class NoAdversary implements Adversary {
  /** Its name, which also means that no faulty node is placed. */
  public static final String NAME = "none";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "Nobody lies. Nodes named as faulty follow the protocol.";
  }

  @Override
  public <M> Attack<M> plan(World<M> world) {
    return world.protocol()::newProcess;
  }
}
