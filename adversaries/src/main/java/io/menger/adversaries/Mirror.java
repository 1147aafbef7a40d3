package io.menger.adversaries;

import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.api.IdSet;

/** Tells each correct neighbour what it has just said, and so joins every side's quorum. */
final class Mirror<M> extends Tactic<M> {
  /** An answer may be answered, so there has to be a last one. */
  private static final int MAX_ANSWERS = 500;

  private final IdSet faulty;
  private final Mutator<M> mutator;
  private int answers;

  Mirror(Coalition<M> coalition, Context<M> node) {
    super("agrees with whoever speaks to it");
    this.faulty = coalition.world().faulty();
    this.mutator = new Mutator<>(coalition, node);
  }

  @Override
  public void hear(Channel<M> link, M message) {
    if (!faulty.contains(link.peer()) && answers++ < MAX_ANSWERS) {
      mutator.asOwn(link.peer(), message).ifPresent(link::send);
    }
  }
}
