package io.menger.lab.internal;

import io.menger.api.NodeId;
import io.menger.api.Protocol;
import io.menger.core.scenario.Scenario;
import io.menger.core.scenario.Setup;
import io.menger.transport.Identity;
import io.menger.transport.internal.host.Host;
import io.menger.transport.internal.host.HostObserver;
import io.menger.transport.internal.host.ProcessProfile;
import io.menger.transport.internal.link.LinkOptions;
import io.menger.transport.internal.link.Medium;
import io.netty.channel.EventLoop;

/** Hosts for nodes that all run on this machine. */
public final class LoopbackHost {
  /** A busy machine is no reason to drop a link; the cluster's own time limit bounds the run. */
  private static final int LINK_TIMEOUT_SECONDS = 86_400;

  private static final long SEND_LIMIT = 256 << 20;

  /** The length of a tick. Only benchmarks use it, since a cluster drives its timers by rounds. */
  private static final int TICK_MILLIS = 100;

  /** All nodes are this very program, so each can read whatever another sends. */
  private static final int ANY_REVISION = Integer.MAX_VALUE;

  private LoopbackHost() {}

  /** Returns a host that shows its process what the simulator would, and never reconnects. */
  public static <M> Host<M> of(
      EventLoop loop,
      Protocol<M> protocol,
      Setup<?> setup,
      NodeId id,
      Identity identity,
      HostObserver observer) {
    Scenario scenario = setup.scenario();
    boolean linkChanges = scenario.ports() || !setup.changes().isEmpty();
    return new Host<>(
        loop,
        protocol,
        new ProcessProfile(
            scenario.k(),
            scenario.settings().at(id),
            setup.newRandom(id),
            setup.roster(),
            linkChanges,
            setup,
            TICK_MILLIS),
        new LinkOptions(
            id,
            protocol.name(),
            ANY_REVISION,
            scenario.k(),
            Medium.TCP,
            identity.toKeyStoreEntry(),
            LINK_TIMEOUT_SECONDS,
            SEND_LIMIT,
            false),
        observer);
  }
}
