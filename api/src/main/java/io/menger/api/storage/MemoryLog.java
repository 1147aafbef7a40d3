package io.menger.api.storage;

import io.menger.api.Payload;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** A log that no crash follows, so all of it counts as synced. */
final class MemoryLog implements Log {
  private final NavigableMap<Long, Held> entries = new TreeMap<>();
  private long last;
  private long lastAbsent;
  private long weight;

  private record Held(Payload payload, long weightBefore, long groupStart, long groupEnd) {}

  @Override
  public long last() {
    return last;
  }

  @Override
  public long lastAbsent() {
    return lastAbsent;
  }

  @Override
  public long firstAfter(long number) {
    return Objects.requireNonNullElse(entries.higherKey(number), last + 1);
  }

  @Override
  public Payload get(long number) {
    return held(number).payload();
  }

  @Override
  public long groupStart(long number) {
    return held(number).groupStart();
  }

  @Override
  public long groupEnd(long number) {
    return held(number).groupEnd();
  }

  private Held held(long number) {
    Held held = entries.get(number);
    if (held == null) {
      throw new IllegalArgumentException("the log does not hold entry " + number);
    }
    return held;
  }

  @Override
  public long weightAfter(long number) {
    Map.Entry<Long, Held> next = number < last ? entries.higherEntry(number) : null;
    return next == null ? 0 : weight - next.getValue().weightBefore();
  }

  @Override
  public long lastSpare(long least) {
    long spare = 0;
    for (Held held : entries.values()) {
      if (weightAfter(held.groupEnd()) < least) {
        break;
      }
      spare = held.groupEnd();
    }
    return spare;
  }

  @Override
  public void appendGroup(List<Payload> group) {
    long start = last + 1;
    long end = last + group.size();
    for (Payload payload : group) {
      entries.put(++last, new Held(payload, weight, start, end));
      weight += (last == end ? ENTRY_WEIGHT : GROUPED_ENTRY_WEIGHT) + payload.size();
    }
  }

  @Override
  public void skipTo(long number) {
    if (number > last) {
      last = number;
      lastAbsent = number;
    }
  }

  @Override
  public void dropUpTo(long number) {
    while (!entries.isEmpty() && entries.firstKey() <= number) {
      lastAbsent = Math.max(lastAbsent, entries.pollFirstEntry().getKey());
    }
  }

  @Override
  public void sync() {}

  @Override
  public long synced() {
    return last;
  }

  @Override
  public long handled() {
    return Long.MAX_VALUE;
  }
}
