package io.menger.transport.internal.node;

/** The waits of a closing node. An interrupt ends one wait, but never the closing itself. */
final class ClosingWaits {
  private boolean interrupted = Thread.interrupted();

  interface Wait {
    void run() throws InterruptedException;
  }

  /** Waits, and returns false if an interrupt cut that short. */
  boolean await(Wait wait) {
    try {
      wait.run();
      return true;
    } catch (InterruptedException e) {
      interrupted = true;
      return false;
    }
  }

  /** Waits to the end, however often the thread is interrupted. */
  void awaitFully(Wait wait) {
    boolean done = false;
    while (!done) {
      done = await(wait);
    }
  }

  /** Interrupts the thread again if it was interrupted before or during the waits. */
  void restoreInterrupt() {
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
