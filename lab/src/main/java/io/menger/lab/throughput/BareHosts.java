package io.menger.lab.throughput;

import static java.util.Objects.requireNonNull;

import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.Protocol;
import io.menger.api.Topology;
import io.menger.api.output.Delivery;
import io.menger.api.output.Output;
import io.menger.core.scenario.Setup;
import io.menger.lab.internal.LoopbackHost;
import io.menger.support.Addresses;
import io.menger.transport.Identity;
import io.menger.transport.internal.host.Host;
import io.menger.transport.internal.host.HostObserver;
import io.menger.transport.internal.link.Medium;
import io.menger.transport.internal.link.Peer;
import io.netty.channel.EventLoopGroup;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** One protocol on the bare transport: TLS on loopback, and a thread per node. */
final class BareHosts<M> implements MeasuredNetwork {
  private final EventLoopGroup loops;
  private final SortedMap<NodeId, Host<M>> hosts = new TreeMap<>();

  BareHosts(Protocol<M> protocol, Setup<?> setup, Meter meter) throws InterruptedException {
    Topology graph = setup.scenario().topology();
    loops = Medium.TCP.newLoops(graph.nodes().size(), "menger-" + protocol.name());
    CountDownLatch linkEnds = new CountDownLatch(2 * graph.edgeCount());
    Map<NodeId, Peer> peers = new HashMap<>();
    for (NodeId id : graph.nodes()) {
      Identity identity = Identity.generate();
      Host<M> host =
          LoopbackHost.of(
              loops.next(), protocol, setup, id, identity, new Observer(meter, linkEnds));
      hosts.put(id, host);
      peers.put(
          id,
          new Peer(
              id, host.endpoint().listen(Addresses.loopback(0)), List.of(identity.certificate())));
    }
    hosts.forEach(
        (id, host) ->
            host.run(
                    () ->
                        graph.neighbors(id).stream().map(peers::get).forEach(host.endpoint()::add))
                .join());
    if (!linkEnds.await(LoadMeter.PATIENCE_SECONDS, TimeUnit.SECONDS)) {
      Medium.stop(loops);
      throw new IllegalStateException("the benchmark's links did not come up");
    }
    hosts.values().forEach(host -> host.run(() -> host.start(protocol::newProcess)).join());
  }

  private record Observer(Meter meter, CountDownLatch linkEnds) implements HostObserver {
    @Override
    public void output(Output output) {
      if (output instanceof Delivery delivery) {
        meter.delivered(delivery.sequence(), delivery.payload().asBuffer());
      }
    }

    @Override
    public void linkUp(NodeId neighbor) {
      linkEnds.countDown();
    }

    @Override
    public void failed(Throwable failure) {
      meter.fail(failure);
    }
  }

  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // The meter waits for the deliveries.
  public void broadcast(byte[] payload) {
    Host<M> source = requireNonNull(hosts.get(hosts.firstKey()));
    Payload copy = Payload.of(payload);
    source.run(() -> source.submit(copy));
  }

  @Override
  public void close() {
    Medium.stop(loops);
  }
}
