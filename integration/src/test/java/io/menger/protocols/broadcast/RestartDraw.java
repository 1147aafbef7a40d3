package io.menger.protocols.broadcast;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.Protocol;
import io.menger.api.SeededRandom;
import io.menger.api.Setting;
import io.menger.api.Settings;
import io.menger.api.Topology;
import io.menger.api.Variation;
import io.menger.api.attack.Adversary;
import io.menger.core.generator.Generators;
import io.menger.core.plugin.Plugins;
import io.menger.core.scenario.Placement;
import io.menger.core.scenario.Scenario;
import io.menger.protocols.AtTheBound;
import io.menger.protocols.Runs;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Seeded broadcasts with restarts, slow nodes, liars, and limits small enough to be reached. */
final class RestartDraw {
  private RestartDraw() {}

  static Scenario draw(Plugins plugins, String protocol, long seed) {
    SeededRandom random = new SeededRandom(seed, "restart soak");
    int k = random.pick(List.of(1, 1, 1, 1, 1, 1, 1, 2));
    Topology graph =
        Generators.topology(AtTheBound.generator(2 * k + 1, 0, AtTheBound.Mode.FIXED, random));
    boolean heavy = random.nextInt(25) == 0;
    int count =
        heavy
            ? 40 + random.nextInt(100)
            : random.nextInt(50) == 0 ? 1000 : (int) Math.pow(300, random.nextDouble());
    Scenario.Builder scenario =
        Scenario.on(graph)
            .protocol(protocol)
            .k(k)
            .seed(seed)
            .sources(
                IdSet.copyOf(
                    random.shuffled(graph.nodes()).subList(0, random.pick(List.of(1, 1, 2)))))
            .payloads(heavy ? HEAVY.subList(0, count) : light(protocol, count, seed))
            .restarts(random.pick(List.of(1, 1, 2, 3, 5, 10)))
            .placement(random.pick(List.of(Placement.values())))
            .scheduler(random.nextBoolean() ? "starve" : random.pick(plugins.schedulers()).name())
            .set("stretch", random.pick(List.of("300", "4000", "50000")));
    boolean complete = graph.nodes().size() == 2 * k + 2;
    scenario.churn(!complete && random.nextInt(8) == 0 ? 1 + random.nextInt(4) : 0);
    List<Adversary> liars = new ArrayList<>(plugins.adversaries());
    liars.removeIf(one -> one.objection(plugins.protocol(protocol)).isPresent());
    liars.addAll(List.of(plugins.adversary("false-gaps"), plugins.adversary("chaos")));
    String adversary = random.nextInt(5) < 2 ? "none" : random.pick(liars).name();
    Settings settings = scenario.build().settings();
    // A liar that never acknowledges holds a waiting source for ever, as the setting says.
    if (adversary.equals("none") && random.nextInt(3) == 0) {
      settings = settings.with("when-full", "wait");
    }
    for (Variation variation : variations(plugins.protocol(protocol), heavy)) {
      settings = vary(settings, variation.setting().key(), variation.values(), graph, random);
    }
    settings = settings.with("discover", "" + (random.nextInt(4) == 0));
    if (protocol.equals("bulk") && random.nextBoolean()) {
      settings = settings.with("blame", "true");
    }
    return scenario.adversary(adversary).settings(settings).build();
  }

  /** Under bulk some, none or all are too long to go whole. */
  private static List<Payload> light(String protocol, int count, long seed) {
    SeededRandom random = new SeededRandom(seed, "lengths");
    int longOfFour = protocol.equals("bulk") ? random.pick(List.of(0, 1, 4, 4)) : 0;
    return Runs.payloads(count).stream()
        .map(small -> random.nextInt(4) < longOfFour ? Payload.of(small.text().repeat(60)) : small)
        .toList();
  }

  /** Payloads that pass the bounds in bytes, the least of which is a MiB. */
  private static final List<Payload> HEAVY =
      IntStream.range(0, 140)
          .mapToObj(i -> Payload.of(("" + i).repeat(i % 7 == 0 ? 120_000 : 12_000)))
          .toList();

  private static List<Variation> variations(Protocol<?> broadcast, boolean heavy) {
    List<Variation> all = new ArrayList<>(broadcast.variations());
    for (Setting<?> setting : broadcast.settings()) {
      if (heavy && List.of("retain-mib", "log-mib").contains(setting.key())) {
        all.add(new Variation(setting, List.of("1", "2")));
      } else if (setting.key().equals("patience")) {
        all.add(new Variation(setting, List.of("0", "2")));
      }
    }
    return all;
  }

  private static Settings vary(
      Settings settings, String key, List<String> values, Topology graph, SeededRandom random) {
    boolean often = key.equals("window") || key.endsWith("-mib");
    Settings varied =
        random.nextInt(often ? 3 : 6) < 2 ? settings.with(key, random.pick(values)) : settings;
    if (random.nextInt(often ? 3 : 8) == 0) {
      for (NodeId node : graph.nodes().filter(any -> random.nextBoolean())) {
        varied = varied.with(key, node, random.pick(values));
      }
    }
    return varied;
  }
}
