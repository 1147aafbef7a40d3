package io.menger.core.connectivity;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Contracts long paths of a graph to single edges, and can undo that. On a ring, each of Detector's
 * tuples needs paths back through all that is explored; this keeps them short. A fan that is found
 * with shortcuts also exists without them, but shortcuts may hide a fan.
 */
final class Shortcuts {
  /** The vertices that stay at each end of a path, so that later searches can get onto it. */
  private static final int MARGIN = 3;

  /** A path is contracted from its middle in stages, so that its ends can be undone cheaply. */
  private static final int MARGIN_GROWTH = 4;

  /** A search that enters fewer vertices for each path has no path worth contracting. */
  private static final int LONG_PATH = 16 * MARGIN;

  private final FanSearch fans;
  private final Deque<Stage> stages = new ArrayDeque<>();

  private record Redirection(int from, int old, int to) {}

  private record Stage(List<Redirection> redirections, List<Integer> removed) {}

  Shortcuts(FanSearch fans) {
    this.fans = fans;
  }

  /** Returns exactly whether there is such a fan, undoing as many shortcuts as that takes. */
  boolean hasFan(int source, int firstArc, int endArc, int wanted) {
    for (int count = 1; fans.search(source, firstArc, endArc, wanted) < wanted; count *= 2) {
      if (stages.isEmpty()) {
        return false;
      }
      undo(count);
    }
    return true;
  }

  /** Contracts the long paths of the last search, which was from this vertex. */
  void drawTogether(int source, int wanted) {
    if (fans.work() <= (long) LONG_PATH * wanted) {
      return;
    }
    List<int[]> paths =
        Arrays.stream(fans.pathEnds())
            .mapToObj(end -> IntStream.iterate(end, v -> v != source, fans::before).toArray())
            .toList();
    int longest = paths.stream().mapToInt(path -> path.length).max().orElse(0);
    int margin = MARGIN;
    while (2L * MARGIN_GROWTH * margin < longest) {
      margin *= MARGIN_GROWTH;
    }
    for (; margin >= MARGIN; margin /= MARGIN_GROWTH) {
      Stage stage = new Stage(new ArrayList<>(), new ArrayList<>());
      for (int[] path : paths) {
        drawIn(path, margin, path.length - margin, stage);
      }
      if (!stage.removed().isEmpty()) {
        stages.push(stage);
      }
    }
  }

  private void drawIn(int[] path, int first, int last, Stage stage) {
    if (last - first <= 1) {
      return;
    }
    for (Redirection arc :
        List.of(
            new Redirection(path[first], path[first + 1], path[last]),
            new Redirection(path[last], path[last - 1], path[first]))) {
      fans.redirect(arc.from(), arc.old(), arc.to());
      stage.redirections().add(arc);
    }
    for (int at = first + 1; at < last; at++) {
      if (!fans.isRemoved(path[at])) {
        fans.remove(path[at]);
        stage.removed().add(path[at]);
      }
    }
  }

  /** Undoes the latest stages, at most so many. */
  void undo(int count) {
    for (int i = 0; i < count && !stages.isEmpty(); i++) {
      Stage stage = stages.pop();
      stage.redirections().forEach(arc -> fans.redirect(arc.from(), arc.to(), arc.old()));
      stage.removed().forEach(fans::restore);
    }
  }
}
