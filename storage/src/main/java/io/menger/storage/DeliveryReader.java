package io.menger.storage;

import io.menger.api.NodeId;
import io.menger.api.output.Delivery;
import io.menger.api.output.Gap;
import io.menger.api.output.Output;
import io.menger.api.storage.Log;
import io.menger.api.storage.Storage;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * Hands the application each source's deliveries in order: at once while it keeps up, and otherwise
 * from the log. So a slow application costs no memory, and a stop loses nothing that it was owed.
 */
final class DeliveryReader {
  /** A log that is too heavy loses this share of its entries at a time. */
  private static final int SHED_ONE_IN = 64;

  private final NodeId self;
  private final LogStore logs;
  private final long logBytes;
  private final BooleanSupplier hasRoom;
  private final Consumer<Output> application;
  private final SortedMap<NodeId, Cursor> cursors = new TreeMap<>();
  private final Set<Cursor> behind = new LinkedHashSet<>();

  /** Whether the logs may be too heavy: this reader fills them for a protocol that does not. */
  private boolean grown;

  private static final class Cursor {
    final NodeId source;
    final SegmentedLog log;
    long given;
    long stored;

    /** The last number that the process has output since it began. */
    long output;

    Cursor(NodeId source, SegmentedLog log, long position) {
      this.source = source;
      this.log = log;
      given = position;
      stored = position;
      log.handled(position);
    }
  }

  DeliveryReader(
      NodeId self, Recovery found, BooleanSupplier hasRoom, Consumer<Output> application) {
    this.self = self;
    this.logs = found.logs();
    this.logBytes = found.policy().logBytes();
    this.hasRoom = hasRoom;
    this.application = application;
    found.restart().delivered().forEach(this::open);
    logs.sources().forEach(source -> behind.add(cursor(source)));
  }

  private Cursor open(NodeId source, long position) {
    Cursor cursor =
        new Cursor(source, logs.segmented(Storage.DELIVERIES + source.name()), position);
    cursors.put(source, cursor);
    return cursor;
  }

  private Cursor cursor(NodeId source) {
    Cursor cursor = cursors.get(source);
    return cursor != null ? cursor : open(source, 0);
  }

  Log log(NodeId source) {
    return cursor(source).log;
  }

  void deliver(Delivery delivery) {
    Cursor cursor = cursor(delivery.source());
    long number = delivery.sequence();
    if (isOutOfOrder(cursor, number, number)) {
      application.accept(delivery);
      return;
    }
    if (number > cursor.log.last()) {
      cursor.log.skipTo(number - 1);
      cursor.log.append(delivery.payload());
      grown = true;
    }
    offer(cursor, number, number, delivery);
  }

  void skip(Gap gap) {
    Cursor cursor = cursor(gap.source());
    if (isOutOfOrder(cursor, gap.first(), gap.last())) {
      application.accept(gap);
      return;
    }
    cursor.log.skipTo(gap.last());
    long first = Math.max(gap.first(), cursor.given + 1);
    offer(
        cursor,
        first,
        gap.last(),
        new Gap(gap.kind(), gap.neighbor(), gap.source(), first, gap.last()));
  }

  /** An output out of order is a protocol's bug. It is passed on, so that the properties see it. */
  private static boolean isOutOfOrder(Cursor cursor, long first, long last) {
    return last <= cursor.output || first > Math.max(cursor.log.last(), cursor.given) + 1;
  }

  private void offer(Cursor cursor, long first, long last, Output output) {
    cursor.output = last;
    if (last <= cursor.given) {
      return;
    }
    if (first == cursor.given + 1 && behind.isEmpty() && hasRoom.getAsBoolean()) {
      cursor.given = last;
      application.accept(output);
    } else {
      behind.add(cursor);
    }
  }

  /** Reads from the logs while the application has room. The sources take turns. */
  void catchUp() {
    while (!behind.isEmpty() && hasRoom.getAsBoolean()) {
      Cursor cursor = behind.iterator().next();
      behind.remove(cursor);
      if (cursor.given < cursor.log.last()) {
        application.accept(next(cursor));
        behind.add(cursor);
      }
    }
    while (grown && cursors.values().stream().mapToLong(DeliveryReader::weight).sum() > logBytes) {
      Log heaviest =
          Collections.max(cursors.values(), Comparator.comparingLong(DeliveryReader::weight)).log;
      long first = heaviest.firstAfter(0);
      heaviest.dropUpTo(
          first < heaviest.lastAbsent() ? first : first + (heaviest.last() - first) / SHED_ONE_IN);
    }
    grown = false;
  }

  private static long weight(Cursor cursor) {
    return cursor.log.weightAfter(0);
  }

  private Output next(Cursor cursor) {
    long due = cursor.given + 1;
    long held = cursor.log.firstAfter(cursor.given);
    cursor.given = held == due ? due : held - 1;
    return held == due
        ? new Delivery(cursor.source, due, cursor.log.get(due))
        : new Gap(Gap.Kind.SKIPPED, self, cursor.source, due, held - 1);
  }

  long owed() {
    return behind.stream().mapToLong(cursor -> Math.max(0, cursor.log.last() - cursor.given)).sum();
  }

  /** Has a source's deliveries go on from this number. */
  void moveTo(NodeId source, long next) {
    Cursor cursor = cursor(source);
    cursor.given = next - 1;
    handled(source, cursor.stored);
    behind.add(cursor);
  }

  /** Notes that a position is in the state file, so that no restart will need earlier entries. */
  void handled(NodeId source, long position) {
    Cursor cursor = cursor(source);
    cursor.stored = position;
    cursor.log.handled(Math.min(position, cursor.given));
  }
}
