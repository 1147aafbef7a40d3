package io.menger.core.simulation;

import io.menger.api.network.Action;

/** An action that the simulation can carry out. */
interface Step extends Action {
  /** Carries it out, and returns false if it had lapsed, as when its link went down. */
  boolean take();
}
