package io.menger.protocols.bracha;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.protocols.wire.Digests;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The votes for one broadcast. Each member has one of each kind. */
final class Ballot {
  private final SortedMap<Vote.Kind, SortedMap<NodeId, Vote>> votes = new TreeMap<>();
  private final Map<Payload, Payload> suppliedByDigest = new HashMap<>();
  boolean votedReady;
  @Nullable Payload decided;

  /** Records a vote, and returns how many such votes its payload has; 0 if it is a second vote. */
  int count(NodeId voter, Vote vote) {
    Map<NodeId, Vote> ofKind = votes.computeIfAbsent(vote.kind(), any -> new TreeMap<>());
    if (ofKind.putIfAbsent(voter, vote) != null) {
      return 0;
    }
    if (vote.kind() == Vote.Kind.SUPPLY) {
      suppliedByDigest.putIfAbsent(Digests.of(List.of(vote.payload())), vote.payload());
    }
    return Collections.frequency(ofKind.values(), vote);
  }

  IdSet voters(Vote.Kind kind) {
    return IdSet.copyOf(votes.getOrDefault(kind, Collections.emptySortedMap()).keySet());
  }

  @Nullable Payload supplied(Payload digest) {
    return suppliedByDigest.get(digest);
  }

  void forEachVote(BiConsumer<NodeId, Vote> action) {
    votes.values().forEach(ofKind -> ofKind.forEach(action));
  }

  @Override
  public String toString() {
    return "echoes from "
        + List.copyOf(voters(Vote.Kind.ECHO))
        + " and readies from "
        + List.copyOf(voters(Vote.Kind.READY));
  }
}
