package io.menger.transport.internal.node;

import static io.menger.transport.internal.node.NeighborList.require;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Protocol;
import io.menger.api.SeededRandom;
import io.menger.api.internal.Text;
import io.menger.transport.internal.host.ProcessProfile;
import io.menger.transport.internal.link.LinkOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;

/**
 * What a node is, whichever network it runs on.
 *
 * @param firstDeliveries where the application wants these sources to begin
 */
public record NodeSpec(
    NodeId id,
    int k,
    IdSet neighbors,
    IdSet roster,
    ProtocolSettings protocolSettings,
    int timeoutSeconds,
    boolean manualCommit,
    SortedMap<NodeId, Long> firstDeliveries,
    Application application) {
  /** The most bytes that may wait for one neighbour. Anything more is read from the log later. */
  private static final long SEND_LIMIT = 48 << 20;

  /** Returns what the process is told, which draws other random numbers after each start. */
  ProcessProfile profile(long starts) {
    SeededRandom random = new SeededRandom(starts, id.name());
    return new ProcessProfile(
        k, protocolSettings.settings(), random, roster, true, null, protocolSettings.tickMillis());
  }

  LinkOptions linkOptions(LinkConfig config) {
    Protocol<?> protocol = protocolSettings.protocol();
    return new LinkOptions(
        id,
        protocol.name(),
        protocol.revision(),
        k,
        config.medium(),
        config.key(),
        timeoutSeconds,
        SEND_LIMIT,
        true);
  }

  /** Refuses too few neighbours, or a roster that does not fit. */
  public void checkMembers() {
    Protocol<?> protocol = protocolSettings.protocol();
    require(neighbors.size() > k, tooFewNeighbors());
    if (!roster.isEmpty() || protocol.needsRoster(protocolSettings.settings())) {
      require(!roster.isEmpty(), protocol.name() + " needs a roster: list every member's id");
      IdSet outsiders = neighbors.with(id).minus(roster);
      require(outsiders.isEmpty(), "the roster lacks " + outsiders);
      require(
          roster.size() >= protocol.minimumNodes(k),
          "%s needs %s members for k=%s, and the roster has %s"
              .formatted(protocol.name(), protocol.minimumNodes(k), k, roster.size()));
    }
  }

  private String tooFewNeighbors() {
    return "k=%s calls for %s, and node %s has %s"
        .formatted(k, Text.count(2L * k + 1, "neighbour"), id, neighbors.size());
  }

  /** Returns what an operator should know, though the node can run. */
  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (neighbors.size() <= 2 * k) {
      warnings.add(tooFewNeighbors() + ": liars can stall it");
    }
    if (!protocolSettings.protocol().canRestart()) {
      warnings.add(
          protocolSettings.protocol().name()
              + " cannot restart: a node that does counts as faulty");
    }
    if (!protocolSettings.linkChanges()) {
      warnings.add(
          protocolSettings.protocol().name()
              + " knows no link changes: a link that breaks may lose messages");
    }
    return warnings;
  }
}
