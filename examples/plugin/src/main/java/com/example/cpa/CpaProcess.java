package com.example.cpa;

import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.Process;
import io.menger.api.output.Delivery;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Accepts what the source says itself, or what k+1 neighbours have accepted. */
final class CpaProcess implements Process<Vote> {
  private final Context<Vote> node;
  private final Map<Vote, Set<NodeId>> voters = new HashMap<>();
  private final Map<NodeId, Long> delivered = new HashMap<>();

  CpaProcess(Context<Vote> node) {
    this.node = node;
  }

  @Override
  public boolean submit(Payload payload) {
    accept(new Vote(node.id(), due(node.id()), payload));
    return true;
  }

  @Override
  public void receive(Channel<Vote> from, Vote vote) {
    Set<NodeId> backers = voters.computeIfAbsent(vote, any -> new HashSet<>());
    backers.add(from.peer());
    boolean certain = from.peer().equals(vote.source()) || backers.size() > node.k();
    if (certain && vote.sequence() == due(vote.source())) {
      accept(vote);
    }
  }

  private long due(NodeId source) {
    return delivered.getOrDefault(source, 0L) + 1;
  }

  private void accept(Vote vote) {
    delivered.put(vote.source(), vote.sequence());
    node.output(new Delivery(vote.source(), vote.sequence(), vote.payload()));
    node.sendToAll(vote);
  }
}
