package io.menger.core.scenario;

import io.menger.api.BadInputException;
import io.menger.api.IdSet;

/** A graph's connectivity is too low for a protocol and k. */
public final class WeakTopologyException extends BadInputException {
  private final transient IdSet cut;

  WeakTopologyException(String message, IdSet cut) {
    super(message);
    this.cut = cut;
  }

  /** Returns the nodes that cut the graph: none if it is disconnected or complete. */
  public IdSet cut() {
    return cut;
  }
}
