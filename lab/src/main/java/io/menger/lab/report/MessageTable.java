package io.menger.lab.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Protocol;
import io.menger.api.attack.Claim;
import io.menger.core.internal.stack.Stacking;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The distinct messages of a run, each with the claim that it carries. */
final class MessageTable<M> {
  private final Protocol<M> protocol;
  private final RunTables tables;
  private final Numbering<M> messages = new Numbering<>();
  private final Set<Claim> saidBySource = new HashSet<>();

  MessageTable(Protocol<M> protocol, RunTables tables) {
    this.protocol = protocol;
    this.tables = tables;
  }

  /** Returns the claim to show. A stack's claims are its base's, and a decision has no source. */
  Optional<Claim> claim(M message) {
    return Stacking.isStack(protocol) || protocol.goal() == Protocol.Goal.DECISION
        ? Optional.empty()
        : protocol.claims().flatMap(claims -> claims.read(message));
  }

  int number(M message) {
    if (!messages.has(message)) {
      // The text is stored now, not at the end, so that it counts towards the tables' size limit.
      tables.text(protocol.describe(message));
    }
    return messages.of(message);
  }

  /** Notes who sent a message, and returns its number. */
  int sent(NodeId sender, M message) {
    claim(message)
        .filter(claim -> claim.source().equals(sender))
        .ifPresent(claim -> saidBySource.add(claim.withRelays(List.of())));
    return number(message);
  }

  /** Writes the table. A claim is marked as forged if its source is correct and never sent it. */
  void finish(IdSet faulty) {
    for (M message : messages.items()) {
      ArrayNode row = tables.row("messages").add(tables.text(protocol.describe(message)));
      claim(message)
          .ifPresent(
              claim -> {
                row.add(tables.topic(Topic.of(claim, protocol.goal())));
                row.add(tables.text(claim.value())).add(tables.nodes(claim.relays()));
                row.add(
                    !faulty.contains(claim.source())
                        && !saidBySource.contains(claim.withRelays(List.of())));
              });
    }
  }
}
