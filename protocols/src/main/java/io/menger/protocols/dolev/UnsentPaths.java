package io.menger.protocols.dolev;

import static java.util.Objects.requireNonNull;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.SeededRandom;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;

/** The path sets that wait to be sent, shortest first. */
final class UnsentPaths {
  private final NavigableMap<Integer, List<IdSet>> bySize = new TreeMap<>();

  /** How many sets hold each id, which saves searching them all for one that lacks it. */
  private final Map<NodeId, Integer> occurrences = new HashMap<>();

  private int size;

  boolean isEmpty() {
    return size == 0;
  }

  boolean hasOneWithout(NodeId id) {
    return occurrences.getOrDefault(id, 0) < size;
  }

  void add(IdSet set) {
    bySize.computeIfAbsent(set.size(), any -> new ArrayList<>()).add(set);
    count(set, 1);
  }

  IdSet takeShortest(SeededRandom random) {
    List<IdSet> shortest = requireNonNull(bySize.firstEntry()).getValue();
    Collections.swap(shortest, random.nextInt(shortest.size()), shortest.size() - 1);
    IdSet set = shortest.remove(shortest.size() - 1);
    if (shortest.isEmpty()) {
      bySize.remove(set.size());
    }
    count(set, -1);
    return set;
  }

  void removeIf(Predicate<IdSet> unwanted) {
    List<IdSet> all = bySize.values().stream().flatMap(List::stream).toList();
    bySize.clear();
    occurrences.clear();
    size = 0;
    all.stream().filter(unwanted.negate()).forEach(this::add);
  }

  private void count(IdSet set, int change) {
    size += change;
    set.forEach(id -> occurrences.merge(id, change, (a, b) -> a + b == 0 ? null : a + b));
  }
}
