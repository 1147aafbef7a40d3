package io.menger.protocols.bulk;

import io.menger.api.Setting;
import io.menger.api.Settings;
import io.menger.protocols.broadcast.Batching;
import io.menger.protocols.broadcast.FeedAccess;
import io.menger.protocols.wire.Message;
import java.util.Map;
import java.util.TreeMap;

/** What the sources at one node share: its settings, the bodies in memory, and counts. */
final class BulkNode implements Batching.Factory {
  static final Setting<Integer> BATCH =
      Setting.integer(
          "batch",
          Message.Body.MAX_PAYLOADS,
          1,
          Message.Body.MAX_PAYLOADS,
          "the most payloads under one digest");
  static final Setting<Integer> BODY_WAIT =
      Setting.integer(
          "body-wait",
          32,
          1,
          1_000_000,
          "reminders of 2 ms, or turns, for which bodies may be late before another neighbour is asked");
  static final Setting<Integer> BODY_KIB =
      Setting.integer(
          "body-kib",
          6144,
          1,
          1 << 20,
          "KiB of a neighbour's bodies that may wait for their digests");

  /** A node checks a whole body before it passes any of it on, so larger ones would add latency. */
  private static final int BATCH_BYTES = 256 << 10;

  private final int batch;
  private final int patience;
  private final WaitingBodies waiting;
  private final transient RecentBatches recent = new RecentBatches();
  private transient long changes;
  private transient long wrong;
  private transient long needless;

  BulkNode(Settings settings) {
    batch = settings.get(BATCH);
    patience = settings.get(BODY_WAIT);
    waiting = new WaitingBodies((long) settings.get(BODY_KIB) << 10);
  }

  @Override
  public Batching of(FeedAccess feed) {
    return new Bodies(feed, this);
  }

  boolean fits(int payloads, long bytes) {
    return payloads <= batch && bytes <= BATCH_BYTES;
  }

  int patience() {
    return patience;
  }

  WaitingBodies waiting() {
    return waiting;
  }

  RecentBatches recent() {
    return recent;
  }

  void countChange() {
    changes++;
  }

  void countWrong() {
    wrong++;
  }

  void countNeedless() {
    needless++;
  }

  @Override
  public Map<String, Long> gauges() {
    return new TreeMap<>(
        Map.of(
            "waiting-body-bytes",
            waiting.weight(),
            "bodies-dropped-total",
            waiting.dropped(),
            "bodies-wrong-total",
            wrong,
            "bodies-needless-total",
            needless,
            "suppliers-chosen-total",
            changes));
  }
}
