package io.menger.cli.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Protocol;
import io.menger.api.attack.Claim;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The distinct messages of a run, each with the claim that it carries. */
final class MessageTable<M> {
  private final Protocol<M> protocol;
  private final Journal journal;
  private final Numbering<M> messages = new Numbering<>();
  private final Set<Claim> saidBySource = new HashSet<>();

  MessageTable(Protocol<M> protocol, Journal journal) {
    this.protocol = protocol;
    this.journal = journal;
  }

  Optional<Claim> claim(M message) {
    return protocol.claims().flatMap(claims -> claims.read(message));
  }

  int number(M message) {
    if (!messages.has(message)) {
      // Now rather than at the end, so that it counts towards the journal's limit.
      journal.text(message);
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

  /** Writes the table. A claim is forged if its source is no liar, and never made it. */
  void finish(IdSet faulty) {
    for (M message : messages.items()) {
      ArrayNode row = journal.row("messages").add(journal.text(message));
      claim(message)
          .ifPresent(
              claim -> {
                row.add(journal.topic(Topic.of(claim, protocol.goal())));
                row.add(journal.text(claim.value())).add(journal.nodes(claim.relays()));
                row.add(
                    !faulty.contains(claim.source())
                        && !saidBySource.contains(claim.withRelays(List.of())));
              });
    }
  }
}
