package io.menger.core.internal.builtin;

import io.menger.api.SeededRandom;
import io.menger.api.Settings;
import io.menger.api.internal.DescribedPlugin;
import io.menger.api.network.Agenda;
import io.menger.api.network.Scheduler;

/** Full asynchrony, fair with probability 1. */
public final class RandomScheduler extends DescribedPlugin implements Scheduler {
  /** Its name. */
  public static final String NAME = "random";

  public RandomScheduler() {
    super(NAME, "Draws each step at random from all waiting messages and turns.");
  }

  @Override
  public Agenda newAgenda(SeededRandom random, Settings settings) {
    return new RandomAgenda(random);
  }

  @Override
  public boolean allowsAnyOrder() {
    return true;
  }
}
