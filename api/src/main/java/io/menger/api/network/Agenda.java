package io.menger.api.network;

/**
 * The actions that wait in one run. It must be fair: whatever is added is returned in the end, even
 * if new actions never stop coming. Neither method may block or throw.
 */
public interface Agenda {
  /** Adds an action. A channel's delivery is added once for each message sent on it. */
  void add(Action action);

  /** Removes and returns the action to take now. Only called while at least one waits. */
  Action next();
}
