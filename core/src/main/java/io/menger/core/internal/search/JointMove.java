package io.menger.core.internal.search;

import static java.util.Objects.requireNonNull;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.storage.StopKind;
import io.menger.core.internal.shrink.ScriptChoice;
import io.menger.core.scenario.Change;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Something that several nodes meet at once: a new round, or a restart. A node stops and starts
 * again at once. That covers longer stops, which look like a slow node, and joint stops, which look
 * like stops in a row.
 *
 * @param event the choices that make it happen
 * @param parts a move of each node that meets it, which ends in it
 */
record JointMove<M>(List<ScriptChoice<M>> event, List<Moves.Move<M>> parts) {
  static <M> JointMove<M> restart(NodeId node, StopKind ending) {
    return new JointMove<>(
        List.of(
            new ScriptChoice.Rewire<>(new Change.Stop(0, IdSet.of(node), ending)),
            new ScriptChoice.Rewire<>(new Change.Start(0, IdSet.of(node)))),
        List.of());
  }

  static <M> JointMove<M> tick() {
    return new JointMove<>(List.of(new ScriptChoice.Tick<>(IdSet.of())), List.of());
  }

  int lies() {
    return parts.stream().mapToInt(Moves.Move::lies).sum();
  }

  /** Returns this move extended by each of the given ones that stays within the limit on lies. */
  Stream<JointMove<M>> withEach(List<Moves.Move<M>> moves, int liesLeft) {
    return moves.stream()
        .map(
            move -> new JointMove<>(event, Stream.concat(parts.stream(), Stream.of(move)).toList()))
        .filter(longer -> longer.lies() <= liesLeft);
  }

  List<ScriptChoice<M>> toCues() {
    List<ScriptChoice<M>> choices = new ArrayList<>();
    parts.forEach(part -> choices.addAll(requireNonNull(part.before()).toCues()));
    choices.addAll(event);
    return choices;
  }
}
