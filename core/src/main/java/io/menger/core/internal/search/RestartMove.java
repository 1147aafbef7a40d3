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
 * One node stops and starts again at once. To stay down for longer is to be slow, and to stop
 * together is to stop in a row, so the search covers those too.
 *
 * @param parts a move of that node and of each correct neighbour, which ends in the restart
 */
record RestartMove<M>(NodeId node, StopKind ending, List<Moves.Move<M>> parts) {
  int lies() {
    return parts.stream().mapToInt(Moves.Move::lies).sum();
  }

  /** Returns it with each of these as one more part, as far as the lies allow. */
  Stream<RestartMove<M>> withEach(List<Moves.Move<M>> moves, int liesLeft) {
    return moves.stream()
        .map(
            move ->
                new RestartMove<>(
                    node, ending, Stream.concat(parts.stream(), Stream.of(move)).toList()))
        .filter(longer -> longer.lies() <= liesLeft);
  }

  List<ScriptChoice<M>> toCues() {
    List<ScriptChoice<M>> choices = new ArrayList<>();
    parts.forEach(part -> choices.addAll(requireNonNull(part.before()).toCues()));
    choices.add(new ScriptChoice.Rewire<>(new Change.Stop(0, IdSet.of(node), ending)));
    choices.add(new ScriptChoice.Rewire<>(new Change.Start(0, IdSet.of(node))));
    return choices;
  }
}
