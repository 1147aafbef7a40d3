package io.menger.core.internal.search;

import io.menger.core.internal.search.Automaton.Local;
import io.menger.core.internal.search.Automaton.Transition;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds messages that a node will ignore whenever they arrive, and that can so be dropped at once.
 *
 * <p>A message is dead in a state if it changes nothing there, nor in any state that the node can
 * reach by any inputs. The inputs are only known once the search is over, so answers are guesses
 * until {@link #wereRight} has tried them against all of those.
 */
final class IgnoredMessages<M> {
  /** A node that can reach more states than this is still at work, so its messages are kept. */
  private static final int MAX_FUTURES = 32;

  private final Automaton<M> node;
  private final Map<Local<M>, IndexedMemo<Boolean>> answers = new HashMap<>();
  private final List<Map.Entry<Local<M>, NodeInput<M>>> guesses = new ArrayList<>();

  IgnoredMessages(Automaton<M> node) {
    this.node = node;
  }

  boolean isDead(Local<M> state, NodeInput<M> message) {
    IndexedMemo<Boolean> known = answers.computeIfAbsent(state, any -> new IndexedMemo<>());
    Boolean dead = known.get(message.number);
    if (dead == null) {
      dead = known.put(message.number, isIgnoredForEver(state, message));
      if (dead) {
        guesses.add(Map.entry(state, message));
      }
    }
    return dead;
  }

  boolean wereRight() {
    return guesses.stream().allMatch(guess -> isIgnoredForEver(guess.getKey(), guess.getValue()));
  }

  private boolean isIgnoredForEver(Local<M> state, NodeInput<M> message) {
    if (!ignores(state, message)) {
      return false;
    }
    List<Local<M>> futures = new ArrayList<>(List.of(state));
    for (int i = 0; i < futures.size(); i++) {
      for (NodeInput<M> input : List.copyOf(node.inputs())) {
        if ((input == node.turn && !futures.get(i).turnWaits) || input.loses(message)) {
          continue;
        }
        Local<M> next = node.settledStep(futures.get(i), input).next();
        if (next != null && !futures.contains(next)) {
          futures.add(next);
          if (futures.size() > MAX_FUTURES || !ignores(next, message)) {
            return false;
          }
        }
      }
    }
    return true;
  }

  private boolean ignores(Local<M> state, NodeInput<M> message) {
    Transition<M> step = node.settledStep(state, message);
    return step.next() == state && step.sent().isEmpty();
  }
}
