package io.menger.core.internal.builtin;

import io.menger.api.attack.Adversary;
import io.menger.api.attack.Attack;
import io.menger.api.attack.World;
import io.menger.api.internal.DescribedPlugin;

/** The absence of an attack. */
public final class NoAdversary extends DescribedPlugin implements Adversary {
  /** Its name, which also means that no faulty node is placed. */
  public static final String NAME = "none";

  public NoAdversary() {
    super(NAME, "Nobody lies. Nodes named as faulty follow the protocol.");
  }

  @Override
  public <M> Attack<M> plan(World<M> world) {
    return world.protocol()::newProcess;
  }
}
