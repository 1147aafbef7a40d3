package io.menger.protocols.bulk;

import io.menger.protocols.broadcast.FeedAccess;

/**
 * Paces a node's word that it has a source's bodies. Those who take them elsewhere need it only
 * once their patience ends.
 */
final class Offers {
  private static final int PER_PATIENCE = 4;

  private final FeedAccess feed;
  private final int pause;
  private int remindersLeft;
  private boolean offeredThisTurn;

  Offers(FeedAccess feed, int patience) {
    this.feed = feed;
    this.pause = patience / PER_PATIENCE;
  }

  void nextTurn() {
    offeredThisTurn = false;
  }

  /**
   * Returns whether neighbours may be told in this turn. If not, the source gets a turn when they
   * may.
   */
  boolean mayOffer() {
    if (remindersLeft == 0) {
      offeredThisTurn = true;
      countDownFrom(pause);
    }
    return offeredThisTurn;
  }

  private void countDownFrom(int reminders) {
    remindersLeft = reminders;
    if (reminders > 0) {
      feed.remind(() -> countDownFrom(reminders - 1));
    }
  }
}
