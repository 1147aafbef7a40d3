package io.menger.cli.run;

import io.menger.api.BadInputException;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.Settings;
import io.menger.api.Topology;
import io.menger.cli.topology.Network;
import io.menger.core.internal.Ranges;
import io.menger.core.internal.Text;
import io.menger.core.scenario.Placement;
import io.menger.core.scenario.Scenario;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * The options that describe a run. Those a hunt may vary are null when the user left them unset.
 */
public final class ScenarioOptions {
  private static final int MAX_MESSAGES = 1_000_000;

  @Option(
      names = "--protocol",
      paramLabel = "NAME",
      description = "The protocol (default: explorer).")
  private String protocol = "explorer";

  @Option(
      names = "-k",
      paramLabel = "K",
      description = "The most faulty nodes to survive (default: 1).")
  private int k = 1;

  @Option(
      names = "--adversary",
      paramLabel = "NAME",
      description = "What faulty nodes do (default: none).")
  private @Nullable String adversary;

  @Option(
      names = "--faulty",
      paramLabel = "A,B",
      description = "The faulty nodes' ids. Repeatable.")
  private List<String> faulty = new ArrayList<>();

  @Option(
      names = "--placement",
      paramLabel = "WHERE",
      description =
          "Where k faulty nodes go if none are named: random (default), neighbors or cut.")
  private @Nullable String placement;

  @Option(
      names = "--scheduler",
      paramLabel = "NAME",
      description = "The order of steps (default: random).")
  private @Nullable String scheduler;

  @Option(
      names = "--channel",
      paramLabel = "NAME",
      description = "The kind of channel (default: fifo).")
  private String channel = "fifo";

  @Option(
      names = "--source",
      paramLabel = "A",
      description = "A broadcaster or sink (default: the first correct node). Repeatable.")
  private List<String> sources = new ArrayList<>();

  @Option(
      names = "--payload",
      paramLabel = "TEXT",
      description = "What each source broadcasts (default: hello). Repeatable.")
  private List<String> payloads = new ArrayList<>();

  @Option(
      names = "--messages",
      paramLabel = "N",
      description = "Broadcast each payload N times, numbered.")
  private @Nullable Integer messages;

  @Option(
      names = "--churn",
      paramLabel = "N",
      description = "Make N seeded link changes, joins and departures.")
  private int churn;

  @Option(
      names = "--restarts",
      paramLabel = "N",
      description =
          "Stop or crash correct nodes N times, singly or together, and start them again.")
  private @Nullable Integer restarts;

  @Option(names = "--ports", description = "Nodes start out knowing only their ports.")
  private boolean ports;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "A plugin's setting; see 'menger list'. KEY@NODE is for one node. Repeatable.")
  private Map<String, String> settings = new TreeMap<>();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed of all that is random (default: 1).")
  private long seed = 1;

  @Option(
      names = "--max-steps",
      paramLabel = "N",
      description = "Give up after N steps (default: grows with the graph).")
  private @Nullable Long maxSteps;

  @Option(
      names = "--force",
      description = "Run even if the graph is too weak or too many nodes are faulty.")
  private boolean force;

  /** Returns whether the user chose the adversary. */
  public boolean hasAdversary() {
    return adversary != null;
  }

  /** Returns whether the user chose the faulty nodes or their placement. */
  public boolean hasPlacement() {
    return placement != null || !faulty.isEmpty();
  }

  /** Returns whether the user chose the scheduler. */
  public boolean hasScheduler() {
    return scheduler != null;
  }

  /** Returns whether the user chose the number of restarts. */
  public boolean hasRestarts() {
    return restarts != null;
  }

  /** Returns whether the user chose what is broadcast. */
  public boolean hasPayloads() {
    return messages != null || !payloads.isEmpty();
  }

  /** Returns the scenario on this network, with defaults for what the user left unset. */
  public Scenario toScenario(Network network) {
    if (placement != null && !faulty.isEmpty()) {
      throw new BadInputException(
          "--faulty names the faulty nodes and --placement chooses them: give only one");
    }
    Topology graph = network.toTopology();
    Scenario.Builder scenario = Scenario.on(graph).protocol(protocol).k(k).channel(channel);
    scenario.sources(ids(sources, graph, network)).payloads(payloads()).churn(churn).ports(ports);
    scenario.settings(Settings.of(settings)).seed(seed).force(force);
    Optional.ofNullable(adversary).ifPresent(scenario::adversary);
    Optional.ofNullable(scheduler).ifPresent(scenario::scheduler);
    Optional.ofNullable(placement)
        .map(ScenarioOptions::placementNamed)
        .ifPresent(scenario::placement);
    Optional.ofNullable(restarts).ifPresent(scenario::restarts);
    Optional.ofNullable(maxSteps).ifPresent(scenario::maxSteps);
    if (!faulty.isEmpty()) {
      scenario.faulty(ids(faulty, graph, network));
    }
    return scenario.build();
  }

  /**
   * Returns the placement of this name, or throws a {@link BadInputException} that suggests one.
   */
  public static Placement placementNamed(String name) {
    List<String> names = Arrays.stream(Placement.values()).map(Placement::toString).toList();
    if (!names.contains(name)) {
      throw Text.unknown("placement", name, names);
    }
    return Placement.valueOf(name.toUpperCase(Locale.ROOT));
  }

  private List<Payload> payloads() {
    int count =
        (int) Ranges.require("--messages", messages == null ? 1 : messages, 1, MAX_MESSAGES);
    List<Payload> all = new ArrayList<>();
    for (String text : payloads.isEmpty() ? List.of("hello") : payloads) {
      IntStream.rangeClosed(1, count)
          .forEach(i -> all.add(Payload.of(count == 1 ? text : text + " " + i)));
    }
    return all;
  }

  /** A value is one id if the graph has it, commas and all; otherwise it is a list. */
  private static IdSet ids(List<String> values, Topology graph, Network network) {
    Set<String> names = graph.nodes().stream().map(NodeId::name).collect(Collectors.toSet());
    List<NodeId> ids = new ArrayList<>();
    for (String value : values) {
      for (String part : names.contains(value) ? new String[] {value} : value.split(",", -1)) {
        String name = names.contains(part) ? part : part.strip();
        if (!names.contains(name)) {
          throw unknownNode(name, graph, network);
        }
        ids.add(NodeId.of(name));
      }
    }
    return IdSet.copyOf(ids);
  }

  private static BadInputException unknownNode(String name, Topology graph, Network network) {
    return graph.nodes().stream()
        .filter(node -> network.label(node).filter(name::equalsIgnoreCase).isPresent())
        .findFirst()
        .map(
            node ->
                new BadInputException(
                    "'"
                        + name
                        + "' is a label. Nodes are named by their ids, and its id is "
                        + node
                        + "."))
        .orElseGet(
            () -> Text.unknown("node", name, graph.nodes().stream().map(NodeId::name).toList()));
  }
}
