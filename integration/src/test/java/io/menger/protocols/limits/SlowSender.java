package io.menger.protocols.limits;

import io.menger.api.NodeId;
import io.menger.api.network.Action;
import io.menger.api.network.Agenda;
import java.util.ArrayDeque;
import java.util.Queue;

/** Takes steps in order, but holds back what one node sends until nothing else can happen. */
final class SlowSender implements Agenda {
  private final NodeId slow;
  private final Queue<Action> due = new ArrayDeque<>();
  private final Queue<Action> held = new ArrayDeque<>();
  private boolean released;

  SlowSender(NodeId slow) {
    this.slow = slow;
  }

  @Override
  public void add(Action action) {
    boolean holds = !released && !action.isTurn() && action.from().equals(slow);
    (holds ? held : due).add(action);
  }

  @Override
  public Action next() {
    if (due.isEmpty()) {
      released = true;
      due.addAll(held);
      held.clear();
    }
    return due.remove();
  }
}
