package io.menger.protocols;

import static org.assertj.core.api.Assertions.assertThat;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.Protocol;
import io.menger.api.SeededRandom;
import io.menger.api.Setting;
import io.menger.api.Settings;
import io.menger.api.Topology;
import io.menger.api.attack.Adversary;
import io.menger.core.connectivity.Connectivity;
import io.menger.core.generator.Generators;
import io.menger.core.plugin.Plugins;
import io.menger.core.scenario.Placement;
import io.menger.core.scenario.Scenario;
import java.util.ArrayList;
import java.util.List;

/** Seeded scenarios on graphs whose connectivity is exactly what the protocol needs. */
public final class AtTheBound {
  /**
   * Dolev keeps and relays every path set of a false claim, so it needs small graphs and a budget.
   */
  private static final long DOLEV_BUDGET = 20_000;

  public enum Mode {
    FIXED,
    CHURN,
    PORTS,
    RESTARTS
  }

  public record Case(String generator, Scenario scenario) {
    @Override
    public String toString() {
      return generator
          + " "
          + scenario
          + " sources "
          + scenario.sources()
          + " payloads "
          + scenario.payloads().size()
          + " churn "
          + scenario.churn()
          + " ports "
          + scenario.ports()
          + " "
          + scenario.settings();
    }
  }

  private AtTheBound() {}

  public static Case draw(String protocolName, Mode mode, long seed) {
    SeededRandom random = new SeededRandom(seed, protocolName + mode);
    Plugins plugins = Runs.SIMULATOR.assembler().plugins();
    Protocol<?> protocol = plugins.protocol(protocolName);
    int k = random.pick(List.of(1, 1, 1, 1, 2, 2, 3));
    int connectivity = protocol.connectivity(k, Settings.none());
    String generator = generator(connectivity, protocol.minimumNodes(k), mode, random);
    Topology graph = Generators.topology(generator);
    assertThat(Connectivity.exact(graph).connectivity()).as(generator).isEqualTo(connectivity);
    Scenario.Builder scenario = Scenario.on(graph).protocol(protocolName).k(k).seed(seed);
    scenario
        .ports(mode == Mode.PORTS)
        .churn(
            mode == Mode.CHURN || (mode == Mode.PORTS && random.nextInt(4) == 0)
                ? 1 + random.nextInt(6)
                : 0);
    scenario
        .scheduler(random.pick(plugins.schedulers()).name())
        .placement(random.pick(List.of(Placement.values())));
    Protocol<?> form = Runs.SIMULATOR.assembler().protocolOf(scenario.build());
    List<Adversary> able = new ArrayList<>(plugins.adversaries());
    able.removeIf(adversary -> adversary.objection(form).isPresent());
    able.add(plugins.adversary("chaos"));
    scenario.adversary(random.pick(able).name());
    if (protocol.goal() != Protocol.Goal.DISCOVERY) {
      addSources(scenario, graph, k, random);
    }
    vary(scenario, protocol, random);
    if (mode == Mode.RESTARTS) {
      // Enough votes for snapshots of a tally.
      scenario
          .restarts(1 + random.nextInt(6))
          .payloads(Runs.payloads(k > 1 ? 2 : 1 + random.nextInt(24)));
    }
    if (protocolName.endsWith("bulk") && random.nextInt(4) > 0) {
      // Too long to go whole.
      scenario.payloads(
          scenario.build().payloads().stream()
              .map(small -> Payload.of(small.text().repeat(20)))
              .toList());
    }
    return new Case(generator, scenario.build());
  }

  private static void addSources(
      Scenario.Builder scenario, Topology graph, int k, SeededRandom random) {
    List<NodeId> nodes = random.shuffled(graph.nodes());
    scenario
        .sources(IdSet.copyOf(nodes.subList(0, 1 + random.nextInt(2))))
        .payloads(Runs.payloads(1 + random.nextInt(3)));
    if (random.nextInt(4) == 0) {
      scenario.faulty(IdSet.copyOf(nodes.subList(0, k)));
    }
  }

  private static void vary(Scenario.Builder scenario, Protocol<?> protocol, SeededRandom random) {
    List<String> keys = protocol.settings().stream().map(Setting::key).toList();
    if (keys.contains("patience")) {
      scenario.set("patience", random.pick(List.of("0", "1", "1", "2")));
    }
    if (keys.contains("window") && random.nextBoolean()) {
      scenario.set("window", random.pick(List.of("1", "2", "5")));
    }
    if (protocol.name().equals("dolev")) {
      scenario.maxSteps(DOLEV_BUDGET);
    }
  }

  public static String generator(int d, int leastNodes, Mode mode, SeededRandom random) {
    int n = Math.max(leastNodes, d + 2) + random.nextInt(d > 5 ? 5 : 9);
    int even = n + n % 2;
    List<String> choices = new ArrayList<>();
    choices.add("harary:n=" + even + ",d=" + d);
    choices.add("regular:n=" + even + ",d=" + d + ",seed=" + random.nextInt(1000));
    choices.add("regular:n=" + even + ",d=" + d + ",seed=" + random.nextInt(1000));
    choices.add("chain:cliques=" + (d > 4 ? 2 : 2 + random.nextInt(3)) + ",d=" + d);
    if (d == 3) {
      choices.addAll(List.of("prism:m=" + even / 2, "wheel:n=" + n + ",d=3", "hypercube:d=3"));
    }
    if (d == 4) {
      choices.addAll(List.of("torus:w=3,h=" + (3 + random.nextInt(3)), "hypercube:d=4"));
    }
    if (mode == Mode.FIXED && leastNodes <= d + 1) {
      choices.add("complete:n=" + (d + 1));
    }
    return random.pick(choices);
  }
}
