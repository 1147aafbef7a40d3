package io.menger.transport.internal.link;

/**
 * Tells a neighbour that has restarted from two nodes with one id. A restarted node never comes
 * back as its earlier self, so if an earlier instance does, both are running.
 */
final class DuplicateIdCheck {
  private static final long NONE = -1;

  private long current = NONE;
  private long previous = NONE;
  private long twin = NONE;
  private boolean news;

  /** Notes who has connected, and refuses a second node with this id while the first is linked. */
  boolean admits(long instance, boolean linked) {
    news = instance == twin && linked;
    if (news) {
      return false;
    }
    if (instance != current) {
      twin = instance == previous && instance != twin ? current : NONE;
      news = twin != NONE;
      previous = current;
      current = instance;
    }
    return true;
  }

  /** Returns whether the latest call of {@link #admits} found two nodes with one id. */
  boolean hasNewsOfTwins() {
    return news;
  }
}
