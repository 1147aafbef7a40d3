package io.menger.protocols.relay;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * One neighbour's copies that cannot be reserved, because their relays are unknown or too many. If
 * they fill its allowance, nearly all are junk, and all junk has a liar among its relays.
 */
final class Crowd {
  private record Member(IdSet relays, long weight) {}

  private final List<Member> members = new ArrayList<>();
  private long weight;

  void add(IdSet relays, long bytes) {
    members.add(new Member(relays, bytes));
    weight += bytes;
  }

  long weight() {
    return weight;
  }

  /**
   * Returns ids that a good part of the copies have in common. It takes the commonest id, then the
   * commonest among the copies with that one, and so on. A liar is so common that it is taken
   * before the part gets too small, and then no true copy is in it.
   */
  IdSet commonRelays(int k) {
    long least = weight / (4L * (k + 1));
    Map<NodeId, Long> loads = new HashMap<>();
    members.forEach(member -> count(member, 1, loads));
    SortedSet<NodeId> candidates = new TreeSet<>();
    loads.forEach(
        (id, load) -> {
          if (load >= least) {
            candidates.add(id);
          }
        });
    List<NodeId> common = new ArrayList<>();
    while (!candidates.isEmpty()) {
      NodeId next =
          Collections.max(candidates, Comparator.comparingLong(id -> loads.getOrDefault(id, 0L)));
      common.add(next);
      for (Member member : members) {
        if (!member.relays().contains(next)) {
          count(member, -1, loads);
        }
      }
      members.removeIf(member -> !member.relays().contains(next));
      candidates.removeIf(id -> id.equals(next) || loads.getOrDefault(id, 0L) < least);
    }
    return IdSet.copyOf(common);
  }

  private static void count(Member member, int sign, Map<NodeId, Long> loads) {
    member.relays().forEach(id -> loads.merge(id, sign * member.weight(), Long::sum));
  }
}
