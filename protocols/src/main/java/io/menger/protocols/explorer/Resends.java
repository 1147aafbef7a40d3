package io.menger.protocols.explorer;

import io.menger.api.NodeId;
import io.menger.protocols.relay.Link;
import io.menger.protocols.relay.Relay;
import io.menger.protocols.wire.Message;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * Answers requests to send things again. On a fixed graph a correct neighbour asks once per source,
 * so no more is answered. With versions it may ask often, and all requests of a turn get one
 * answer.
 */
final class Resends {
  private final boolean versioned;
  private final Relay relay;
  private final Sources sources;
  private final Map<Link, SortedSet<NodeId>> wanted = new LinkedHashMap<>();
  private final Set<Link> wantEverything = new LinkedHashSet<>();
  private final Set<List<NodeId>> answered = new HashSet<>();

  Resends(boolean versioned, Relay relay, Sources sources) {
    this.versioned = versioned;
    this.relay = relay;
    this.sources = sources;
  }

  void receive(Link link, Message message) {
    if (message instanceof Message.ResendAll && versioned) {
      everything(link);
    } else if (message instanceof Message.Resend resend
        && sources.slot(resend.source()) != null
        && (versioned || answered.add(List.of(link.peer(), resend.source())))) {
      wanted.computeIfAbsent(link, any -> new TreeSet<>()).add(resend.source());
    }
  }

  void everything(Link link) {
    wantEverything.add(link);
  }

  void linkDown(Link link) {
    wanted.remove(link);
    wantEverything.remove(link);
  }

  void flush() {
    if (wanted.isEmpty() && wantEverything.isEmpty()) {
      return;
    }
    for (Link link : wantEverything) {
      wanted.remove(link);
      sources.slots().forEach(slot -> relay.resend(slot, link));
    }
    wanted.forEach(
        (link, ids) ->
            ids.stream()
                .map(sources::slot)
                .filter(Objects::nonNull)
                .forEach(slot -> relay.resend(slot, link)));
    wantEverything.clear();
    wanted.clear();
  }
}
