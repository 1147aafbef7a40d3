package io.menger.adversaries;

import io.menger.api.Context;
import java.util.List;

/** Faulty nodes that never send anything. */
public final class Silent extends PuppetAdversary {
  /** Creates the plugin. */
  public Silent() {
    super("silent", Needs.NOTHING, "Says nothing at all.");
  }

  @Override
  <M> Plan<M> planFor(Coalition<M> coalition, Context<M> node) {
    return new Plan<>(List.of(), List.of(), false);
  }
}
