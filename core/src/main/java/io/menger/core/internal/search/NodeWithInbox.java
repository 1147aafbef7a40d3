package io.menger.core.internal.search;

import io.menger.core.internal.search.Automaton.Local;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A node's state and its inbox, ordered by sender and then by age. Equal ones are one object. */
final class NodeWithInbox<M> {
  final int number;
  final Local<M> state;
  final List<NodeInput<M>> inbox;

  // What has been worked out about it so far.
  @Nullable List<Hop<M>> hops;
  @Nullable List<Hop<M>> hopsByLies;
  @Nullable IndexedMemo<NodeWithInbox<M>> afterSend;
  @Nullable IndexedMemo<Moves.Choices<M>> byLiesLeft;

  // The latest walk that came here, and with how few lies.
  int walk;
  int walkLies;

  /**
   * One step.
   *
   * @param next where it leads, or null if the process threw
   */
  record Hop<M>(NodeInput<M> input, @Nullable NodeWithInbox<M> next, List<NodeInput<M>> sent) {}

  NodeWithInbox(int number, Local<M> state, List<NodeInput<M>> inbox) {
    this.number = number;
    this.state = state;
    this.inbox = inbox;
  }

  boolean isIdle() {
    return inbox.isEmpty() && !state.turnWaits;
  }
}
