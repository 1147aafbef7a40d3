package io.menger.protocols.limits;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.Protocol;
import io.menger.api.SeededRandom;
import io.menger.api.Settings;
import io.menger.api.Topology;
import io.menger.api.attack.Adversary;
import io.menger.core.generator.Generators;
import io.menger.core.plugin.Plugins;
import io.menger.core.scenario.Placement;
import io.menger.core.scenario.Scenario;
import io.menger.protocols.AtTheBound;
import io.menger.protocols.Runs;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Seeded runs with liars that aim at the limits, on graphs that force long paths. */
final class LimitDraw {
  static final List<String> PROTOCOLS =
      List.of("explorer", "composed", "routes", "broadcast", "bulk");

  static final List<String> ADVERSARIES =
      ServiceLoader.load(Adversary.class).stream()
          .map(ServiceLoader.Provider::get)
          .filter(
              one ->
                  one.settings().stream().anyMatch(setting -> setting.key().equals("aim-effort")))
          .map(Adversary::name)
          .toList();

  private static final Map<String, List<String>> SMALL =
      new TreeMap<>(
          Map.of(
              "max-copies", List.of("1", "2", "4", "8"),
              "slot-kib", List.of("1", "4", "64"),
              "neighbor-kib", List.of("1", "4", "16", "256"),
              "max-relays", List.of("4", "16", "32", "64"),
              "reserved-copies", List.of("35", "495", "1365")));

  private static final List<Payload> HUGE =
      IntStream.range(0, 6).mapToObj(i -> Payload.of(("" + i).repeat(Payload.MAX_BYTES))).toList();

  private LimitDraw() {}

  static Scenario draw(long seed) {
    SeededRandom random = new SeededRandom(seed, "limit soak");
    Plugins plugins = Runs.SIMULATOR.assembler().plugins();
    Protocol<?> protocol = plugins.protocol(random.pick(PROTOCOLS));
    int k = random.nextInt(8) > 0 ? 1 : random.pick(List.of(2, 2, 2, 3));
    boolean discovers = protocol.goal() == Protocol.Goal.DISCOVERY;
    Topology graph = Generators.topology(generator(k, discovers, random));
    Scenario.Builder run = Scenario.on(graph).protocol(protocol.name()).k(k).seed(seed);
    run.adversary(
        random.pick(
            ADVERSARIES.stream()
                .filter(name -> plugins.adversary(name).objection(protocol).isEmpty())
                .toList()));
    String scheduler = random.pick(plugins.schedulers()).name();
    // Newest first, every path of a large graph is tried even with no liar.
    boolean endless = scheduler.equals("deepest") && k > 1 && graph.nodes().size() > 16;
    run.scheduler(endless ? "random" : scheduler);
    run.placement(random.pick(List.of(Placement.CUT, Placement.CUT, Placement.RANDOM)));
    if (!discovers) {
      run.sources(IdSet.copyOf(random.shuffled(graph.nodes()).subList(0, 1 + random.nextInt(2))));
    }
    if (protocol.goal() == Protocol.Goal.BROADCAST) {
      run.payloads(payloads(random));
    }
    if (protocol.withLinkChanges().isPresent() && graph.nodes().size() > 2 * k + 2) {
      run.churn(random.nextInt(6) == 0 ? 1 + random.nextInt(3) : 0);
      run.restarts(protocol.canRestart() && random.nextInt(6) == 0 ? 1 + random.nextInt(2) : 0);
    }
    run.settings(settings(graph, random));
    if (protocol.goal() == Protocol.Goal.BROADCAST && random.nextInt(5) == 0) {
      run.set("retain", random.pick(List.of("1", "3")))
          .set("window", random.pick(List.of("2", "256")));
    }
    return run.build();
  }

  private static String generator(int k, boolean discovers, SeededRandom random) {
    int d = 2 * k + 1;
    // A discovery does a broadcast's work once for each node.
    if (k > 2 || random.nextInt(discovers || k > 1 ? 8 : 2) > 0) {
      return AtTheBound.generator(d, 0, AtTheBound.Mode.FIXED, random);
    }
    int n = 20 + 2 * random.nextInt(k > 1 ? 3 : random.nextInt(4) > 0 ? 6 : 21);
    return random.pick(
        List.of(
            "wheel:n=" + n + ",d=" + d,
            "chain:cliques=" + (n + d - 1) / d + ",d=" + d,
            k == 1 ? "prism:m=" + n / 2 : "harary:n=" + n + ",d=" + d));
  }

  private static List<Payload> payloads(SeededRandom random) {
    int kind = random.nextInt(60);
    if (kind == 0) {
      return HUGE.subList(0, 1 + random.nextInt(HUGE.size()));
    }
    return Runs.payloads(random.pick(List.of(1, 1, 3, 12))).stream()
        .map(small -> kind % 2 == 0 ? small : Payload.of(small.text().repeat(300)))
        .toList();
  }

  private static Settings settings(Topology graph, SeededRandom random) {
    Settings settings =
        Settings.none()
            .with("roster", "" + (random.nextInt(3) > 0))
            .with("blame", "" + random.nextBoolean());
    if (random.nextInt(3) == 0) {
      return settings;
    }
    for (Map.Entry<String, List<String>> limit : SMALL.entrySet()) {
      // The other limits only slow a run, and these two narrow the promise.
      boolean seldom = List.of("max-relays", "reserved-copies").contains(limit.getKey());
      if (random.nextInt(seldom ? 5 : 2) == 0) {
        settings = settings.with(limit.getKey(), random.pick(limit.getValue()));
      }
      if (!seldom && random.nextInt(6) == 0) {
        for (NodeId node : graph.nodes().filter(any -> random.nextBoolean())) {
          settings = settings.with(limit.getKey(), node, random.pick(limit.getValue()));
        }
      }
    }
    return settings;
  }
}
