package io.menger.core;

import io.menger.api.attack.Adversary;
import io.menger.api.attack.Attack;
import io.menger.api.attack.World;

/** Faulty nodes that send nothing, and take no input even when they are the source. */
public record Mute() implements Adversary {
  @Override
  public String name() {
    return "mute";
  }

  @Override
  public String description() {
    return "Sends nothing.";
  }

  @Override
  public <M> Attack<M> plan(World<M> world) {
    return node -> (from, message) -> {};
  }
}
