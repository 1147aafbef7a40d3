package io.menger.core.internal.storage;

import io.menger.api.NodeId;
import io.menger.api.output.Delivery;
import io.menger.api.output.Gap;
import io.menger.api.output.Output;
import io.menger.api.storage.Log;
import io.menger.api.storage.Storage;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * Hands the application each source's deliveries in order: at once while it keeps up, and otherwise
 * from the log. So a slow application costs no memory, and a stop loses nothing that it was owed.
 */
final class DeliveryReader {
  private final NodeId self;
  private final LogStore logs;
  private final BooleanSupplier hasRoom;
  private final Consumer<Output> application;
  private final Map<NodeId, Cursor> cursors = new HashMap<>();
  private final Set<Cursor> behind = new LinkedHashSet<>();

  private static final class Cursor {
    final NodeId source;
    final SegmentedLog log;
    long given;

    /** The last number that the process has output, or was told of at its start. */
    long output;

    boolean keptByProcess;

    Cursor(NodeId source, SegmentedLog log, long position) {
      this.source = source;
      this.log = log;
      given = position;
      output = position;
      log.handled(position);
    }
  }

  DeliveryReader(
      NodeId self, Recovery found, BooleanSupplier hasRoom, Consumer<Output> application) {
    this.self = self;
    this.logs = found.logs();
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

  /** Returns a source's log, which the process keeps from now on. */
  Log handOver(NodeId source) {
    cursor(source).keptByProcess = true;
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

  /** Such an output is a protocol's bug, which the application and the properties must see. */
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

  /** Learns that a position is in the state file, so no restart asks for less. */
  void handled(NodeId source, long position) {
    Cursor cursor = cursor(source);
    cursor.log.handled(position);
    if (!cursor.keptByProcess) {
      cursor.log.dropUpTo(position);
    }
  }
}
