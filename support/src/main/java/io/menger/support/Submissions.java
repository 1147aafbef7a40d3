package io.menger.support;

import io.menger.api.Payload;
import io.menger.api.Process;
import java.util.Queue;

/** Payloads that wait for a process which pushes back. */
public final class Submissions {
  private Submissions() {}

  /**
   * Submits from the head of the queue until the process refuses, and returns whether it took any.
   */
  public static boolean offer(Queue<Payload> waiting, Process<?> process) {
    boolean taken = false;
    while (!waiting.isEmpty() && process.submit(waiting.element())) {
      waiting.remove();
      taken = true;
    }
    return taken;
  }

  /**
   * Is like {@link #offer}, but drops the payloads if the process takes no input, which a liar's
   * need not.
   */
  public static boolean offerToLiar(Queue<Payload> waiting, Process<?> liar) {
    try {
      return offer(waiting, liar);
    } catch (UnsupportedOperationException takesNone) {
      waiting.clear();
      return false;
    }
  }
}
