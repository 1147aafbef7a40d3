package io.menger.core.internal.builtin;

import io.menger.api.network.Action;
import java.util.Arrays;

/**
 * Finds actions by index, so that agendas can hold ints. Millions of references would cost the
 * garbage collector more than the rest of a step.
 */
final class Actions {
  private Action[] byIndex = new Action[64];

  int indexOf(Action action) {
    int index = action.index();
    if (index >= byIndex.length) {
      byIndex = Arrays.copyOf(byIndex, 2 * index);
    }
    if (byIndex[index] == null) {
      byIndex[index] = action;
    }
    return index;
  }

  Action get(int index) {
    return byIndex[index];
  }
}
