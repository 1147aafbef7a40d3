package io.menger.api.storage;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** The storage of a process that never restarts. */
final class MemoryStorage implements Storage {
  private final SortedMap<String, Log> logs = new TreeMap<>();

  @Override
  public Log log(String name) {
    return logs.computeIfAbsent(name, any -> new MemoryLog());
  }

  @Override
  public List<String> names() {
    return logs.keySet().stream().filter(name -> log(name).last() > 0).toList();
  }
}
