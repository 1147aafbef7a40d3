package io.menger.lab.throughput;

import io.menger.api.NodeId;
import io.menger.api.Settings;
import io.menger.api.attack.Attack;
import io.menger.core.scenario.Scenario;
import io.menger.core.scenario.Setup;
import io.menger.support.Addresses;
import io.menger.transport.Identity;
import io.menger.transport.internal.host.Host;
import io.menger.transport.internal.host.HostObserver;
import io.menger.transport.internal.host.ProcessProfile;
import io.menger.transport.internal.link.LinkOptions;
import io.menger.transport.internal.link.Medium;
import io.menger.transport.internal.link.Peer;
import io.netty.channel.EventLoopGroup;
import java.net.SocketAddress;
import java.util.List;

/** The faulty nodes beside {@link WholeNodes}. They share an attack's state, and so one thread. */
final class LyingHosts<M> implements AutoCloseable {
  private static final int TIMEOUT_SECONDS = 60;
  private static final long SEND_LIMIT = 20 << 20;

  private final Setup<M> setup;
  private final Attack<M> attack;
  private final HostObserver observer;
  private final EventLoopGroup loop = Medium.TCP.newLoops(1, "menger-liars");

  LyingHosts(Setup<M> setup, MeasuredNetwork.Meter meter) {
    this.setup = setup;
    this.attack = setup.newAttack((liar, behavior) -> {});
    this.observer = meter::fail;
  }

  /** Starts one, and returns where it listens. */
  SocketAddress start(NodeId id, Identity identity, List<Peer> neighbors) {
    Scenario scenario = setup.scenario();
    // The honest processes inside a liar keep their logs in memory, so those need a limit.
    Settings settings = scenario.settings().at(id).with("retain-mib", "6");
    Host<M> host =
        new Host<>(
            loop.next(),
            setup.protocol(),
            new ProcessProfile(
                scenario.k(), settings, setup.newRandom(id), setup.roster(), true, setup, 1),
            new LinkOptions(
                id,
                setup.protocol().name(),
                setup.protocol().revision(),
                scenario.k(),
                Medium.TCP,
                identity.toKeyStoreEntry(),
                TIMEOUT_SECONDS,
                SEND_LIMIT,
                true),
            observer);
    host.run(
            () -> {
              host.configure(scenario.topology().neighbors(id));
              host.start(attack::takeOver);
              neighbors.forEach(host.endpoint()::add);
            })
        .join();
    return host.endpoint().listen(Addresses.loopback(0));
  }

  @Override
  public void close() {
    Medium.stop(loop);
  }
}
