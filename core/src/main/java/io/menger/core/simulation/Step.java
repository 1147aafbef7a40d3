package io.menger.core.simulation;

import io.menger.api.network.Action;

/** An action that the simulation can carry out. */
abstract class Step implements Action {
  private final int index;
  private final boolean turn;
  private final boolean fromFaulty;

  Step(int index, boolean turn, boolean fromFaulty) {
    this.index = index;
    this.turn = turn;
    this.fromFaulty = fromFaulty;
  }

  /** Carries it out, and returns false if it had lapsed, as when its link went down. */
  abstract boolean take();

  @Override
  public final int index() {
    return index;
  }

  @Override
  public final boolean isTurn() {
    return turn;
  }

  @Override
  public final boolean isFromFaulty() {
    return fromFaulty;
  }
}
