package io.menger.storage;

/**
 * How much a node lets gather before it tidies up. A simulation draws small values, so that short
 * runs do all that a real node does.
 *
 * @param segmentWeight the least weight at which a log begins a new file
 * @param staleBytes the state file is rewritten at this much beyond twice its live content
 * @param unsyncedWeight own broadcasts in the log are synced at this weight, to leave the state
 *     file
 * @param logBytes the most weight of deliveries, where the protocol leaves their logs to the
 *     runtime
 */
public record WritePolicy(long segmentWeight, long staleBytes, long unsyncedWeight, long logBytes) {
  /** Returns what a real node uses. */
  public static WritePolicy real(long logBytes) {
    return new WritePolicy(256 << 10, 4 << 20, 1 << 20, logBytes);
  }
}
