package io.menger.protocols.bracha;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The votes for one broadcast. Each member has one echo and one ready. */
final class Ballot {
  private final SortedMap<NodeId, Vote> echoes = new TreeMap<>();
  private final SortedMap<NodeId, Vote> readies = new TreeMap<>();
  boolean votedReady;
  @Nullable Payload decided;

  /** Records a vote, and returns how many such votes its payload has; 0 if it is a second vote. */
  int count(NodeId voter, Vote vote) {
    Map<NodeId, Vote> votes = vote.isReady() ? readies : echoes;
    if (votes.putIfAbsent(voter, vote) != null) {
      return 0;
    }
    return Collections.frequency(votes.values(), vote);
  }

  IdSet readyVoters() {
    return IdSet.copyOf(readies.keySet());
  }

  void forEachVote(BiConsumer<NodeId, Vote> action) {
    echoes.forEach(action);
    readies.forEach(action);
  }

  @Override
  public String toString() {
    return "echoes from " + echoes.keySet() + " and readies from " + readies.keySet();
  }
}
