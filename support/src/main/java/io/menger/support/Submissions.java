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
   * Works like {@link #offer}, but a liar's process does not have to accept input. If it accepts
   * none, the payloads are dropped.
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
