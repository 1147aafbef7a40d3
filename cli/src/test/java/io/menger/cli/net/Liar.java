package io.menger.cli.net;

import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.Process;
import io.menger.api.SeededRandom;
import io.menger.api.Topology;
import io.menger.api.attack.Claim;
import io.menger.api.output.Delivery;
import io.menger.api.output.Output;
import io.menger.core.plugin.Plugins;
import io.menger.core.scenario.Assembler;
import io.menger.core.scenario.Scenario;
import io.menger.core.scenario.Setup;
import io.menger.formats.TopologyReader;
import io.menger.formats.yaml.YamlValue;
import io.menger.support.Addresses;
import io.menger.transport.Identity;
import io.menger.transport.internal.host.Host;
import io.menger.transport.internal.host.HostObserver;
import io.menger.transport.internal.host.ProcessProfile;
import io.menger.transport.internal.host.Traffic;
import io.menger.transport.internal.link.LinkOptions;
import io.menger.transport.internal.link.Medium;
import io.menger.transport.internal.link.Peer;
import io.netty.channel.EventLoop;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * A JVM that holds one daemon's key and runs an adversary in its place, until its input ends. With
 * {@code large}, it sends large junk beside its lies. Each line of input asks how much it has sent,
 * each letter b has it broadcast, f has it flood forgeries, and s stops that. With a seed as a
 * fourth argument, the adversary aims at node 1's broadcasts with its full effort.
 */
final class Liar<M> implements HostObserver {
  private static final int LARGE_BYTES = 512 << 10;
  private static final long LARGE_EVERY_MILLIS = 50;
  private static final int FORGERIES_PER_TURN = 5000;

  private final Setup<M> setup;
  private final SeededRandom random = new SeededRandom(1);
  private final EventLoop loop = Medium.TCP.newLoops(1, "liar").next();
  private Context<M> context;
  private long heard;
  private long own;
  private boolean flooding;

  private Liar(Setup<M> setup) {
    this.setup = setup;
  }

  public static void main(String[] args) throws IOException {
    YamlValue config = NodeConfig.root(Path.of(args[0]));
    Topology graph = new TopologyReader().load(args[1], Path.of("")).toTopology();
    // The restart only selects the form of the protocol that daemons run.
    Scenario.Builder scenario =
        Scenario.on(graph)
            .protocol(config.find("protocol").map(YamlValue::text).orElse("broadcast"))
            .restarts(1)
            .force(true)
            .adversary(args[2].equals("large") ? "forge" : args[2]);
    scenario
        .faulty(IdSet.named(config.get("id").text()))
        .set("discover", "true")
        .set("flood-numbers", "1000000");
    if (args.length > 3) {
      scenario.seed(Long.parseLong(args[3])).sources(IdSet.named("1")).set("aim-effort", "full");
    }
    new Liar<>(Assembler.of(Plugins.load()).assemble(scenario.build()))
        .run(config, args[2].equals("large"));
    System.exit(0);
  }

  @SuppressWarnings("FutureReturnValueIgnored")
  private void run(YamlValue config, boolean large) throws IOException {
    NodeId id = setup.faulty().get(0);
    Identity key =
        Identity.load(
            config.get("tls").get("key").path(), config.get("tls").get("certificate").path());
    Host<M> host =
        new Host<>(
            loop,
            setup.protocol(),
            new ProcessProfile(
                1,
                setup.scenario().settings(),
                setup.newRandom(id),
                setup.scenario().protocol().equals("bracha")
                    ? setup.scenario().topology().nodes()
                    : IdSet.of(),
                true,
                setup,
                1),
            new LinkOptions(
                id,
                setup.protocol().name(),
                setup.protocol().revision(),
                1,
                Medium.TCP,
                key.toKeyStoreEntry(),
                60,
                20 << 20,
                true),
            this);
    host.run(() -> host.configure(setup.scenario().topology().neighbors(id))).join();
    host.run(() -> host.start(this::takeOver)).join();
    for (YamlValue neighbor : config.get("neighbors").items()) {
      Peer peer =
          new Peer(
              neighbor.get("id").as(NodeId::of),
              neighbor.get("address").as(Addresses::parse),
              List.of(Identity.loadCertificate(neighbor.get("certificate").path())));
      host.run(() -> host.endpoint().add(peer)).join();
    }
    host.endpoint().listen(Addresses.resolve(config.get("listen").as(Addresses::parse)));
    if (large) {
      loop.scheduleWithFixedDelay(this::sendLarge, 0, LARGE_EVERY_MILLIS, TimeUnit.MILLISECONDS);
    }
    loop.scheduleWithFixedDelay(() -> host.step(this::flood), 0, 1, TimeUnit.MILLISECONDS);
    System.out.println("{\"event\": \"ready\"}");
    for (int order; (order = System.in.read()) >= 0; ) {
      if (order == 'b') {
        host.run(() -> host.submit(Payload.of("lie " + ++own))).join();
      }
      if (order == 'f' || order == 's') {
        boolean floods = order == 'f';
        host.run(() -> flooding = floods).join();
      }
      Traffic sent = host.call(host::traffic).join();
      System.out.printf(
          "{\"event\": \"sent\", \"messages\": %d, \"bytes\": %d}%n",
          sent.messages(), sent.bytes());
    }
  }

  private Process<M> takeOver(Context<M> node) {
    context = node;
    return setup.newAttack((liar, words) -> {}).takeOver(node);
  }

  /**
   * Forges early broadcasts of nodes 0 and 1 as fast as a link takes them, but never to the source.
   */
  private void flood() {
    for (Channel<M> link : context.channels()) {
      for (int i = 0; flooding && i < FORGERIES_PER_TURN && !link.isCongested(); i++) {
        NodeId source = NodeId.of(i % 2);
        if (!source.equals(link.peer())) {
          Claim lie =
              new Claim(source, 1 + random.nextInt(100), Payload.of("forged " + ++own), List.of());
          setup.protocol().claims().orElseThrow().write(lie).forEach(link::send);
        }
      }
    }
  }

  /** Sends a broadcast of its own, a forgery within node 0's window, or a fake node's claim. */
  private void sendLarge() {
    byte[] bytes = new byte[LARGE_BYTES];
    random.nextBytes(bytes);
    Claim claim =
        switch (random.nextInt(3)) {
          case 0 -> new Claim(setup.faulty().get(0), ++own, Payload.of(bytes), List.of());
          case 1 ->
              new Claim(
                  NodeId.of(0), heard + 1 + random.nextInt(256), Payload.of(bytes), List.of());
          default ->
              new Claim(
                  NodeId.of("fake" + random.nextInt(50)),
                  1 + random.nextInt(9),
                  Payload.of(bytes),
                  List.of());
        };
    setup.protocol().claims().orElseThrow().write(claim).forEach(context::sendToAll);
  }

  @Override
  public void output(Output output) {
    if (output instanceof Delivery delivery && delivery.source().equals(NodeId.of(0))) {
      heard = delivery.sequence();
    }
  }

  @Override
  public void failed(Throwable failure) {
    throw new AssertionError(failure);
  }
}
