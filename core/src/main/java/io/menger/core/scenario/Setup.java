package io.menger.core.scenario;

import io.menger.api.BadInputException;
import io.menger.api.Context;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.Protocol;
import io.menger.api.SeededRandom;
import io.menger.api.Settings;
import io.menger.api.attack.Adversary;
import io.menger.api.attack.Attack;
import io.menger.api.network.ChannelKind;
import io.menger.api.network.Scheduler;
import io.menger.api.output.Blame;
import io.menger.api.property.BlameProperties;
import io.menger.api.property.Property;
import io.menger.core.ideal.IdealCrypto;
import io.menger.core.internal.stack.KnownWorld;
import io.menger.core.internal.stack.Stacking;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/**
 * A scenario with its plugins found, its assumptions checked and its choices made: ready for a
 * simulator, a checker or a real network. Immutable.
 *
 * @param <M> the protocol's messages
 */
public final class Setup<M> {
  private static final long BASE_BUDGET = 5_000_000;

  private final Scenario scenario;
  private final Protocol<M> protocol;
  private final Parts parts;
  private final Choices choices;

  record Parts(Adversary adversary, Scheduler scheduler, ChannelKind channel) {}

  record Choices(
      IdSet faulty,
      SortedMap<NodeId, List<Payload>> inputs,
      SortedMap<NodeId, String> nodeInputs,
      List<Change> changes,
      Optional<Timeline> timeline) {
    IdSet joiners() {
      return joiners(changes);
    }

    static IdSet joiners(List<Change> changes) {
      IdSet joiners = IdSet.of();
      for (Change change : changes) {
        joiners = change instanceof Change.Join join ? joiners.with(join.node()) : joiners;
      }
      return joiners;
    }
  }

  Setup(Scenario scenario, Protocol<M> protocol, Parts parts, Choices choices) {
    this.scenario = scenario;
    this.protocol = protocol;
    this.parts = parts;
    this.choices = choices;
  }

  /** Returns the scenario as it was given. */
  public Scenario scenario() {
    return scenario;
  }

  /** Returns the protocol, in the form that the scenario's changes and ports call for. */
  public Protocol<M> protocol() {
    return protocol;
  }

  /** Returns whether any node is set to {@linkplain Blame name liars}. */
  public boolean blames() {
    Settings settings = scenario.settings();
    return settings.has(Blame.SETTING)
        && protocol.settings().contains(Blame.SETTING)
        && (settings.get(Blame.SETTING)
            || settings.nodes().stream().anyMatch(node -> settings.at(node).get(Blame.SETTING)));
  }

  /** Returns what the run is judged by: the protocol's promises, and accuracy if it blames. */
  public List<Property> properties() {
    return blames()
        ? Stream.concat(protocol.properties().stream(), Stream.of(BlameProperties.accuracy()))
            .toList()
        : protocol.properties();
  }

  /** Returns the adversary. */
  public Adversary adversary() {
    return parts.adversary();
  }

  /** Returns the scheduler. */
  public Scheduler scheduler() {
    return parts.scheduler();
  }

  /** Returns the channel kind. */
  public ChannelKind channel() {
    return parts.channel();
  }

  /** Returns the faulty nodes, named or placed. */
  public IdSet faulty() {
    return choices.faulty();
  }

  /** Returns what each source is given to broadcast. Empty if there are no sources. */
  public SortedMap<NodeId, List<Payload>> inputs() {
    return choices.inputs();
  }

  /** Returns each node's input, given or drawn. Empty unless the nodes decide. */
  public SortedMap<NodeId, String> nodeInputs() {
    return choices.nodeInputs();
  }

  /**
   * Returns one node's input.
   *
   * @throws BadInputException unless the nodes decide
   */
  public String input(NodeId node) {
    String input = nodeInputs().get(node);
    if (input == null) {
      throw new BadInputException("a node has an input only if its protocol's goal is DECISION");
    }
    return input;
  }

  /** Returns the run's time bounds, or nothing if the run has no ticks. */
  public Optional<Timeline> timeline() {
    return choices.timeline();
  }

  /** Returns the changes, scripted or seeded, in order. */
  public List<Change> changes() {
    return choices.changes();
  }

  /** Returns what {@link Context#roster()} shows: every node that is ever there, or nothing. */
  public IdSet roster() {
    return protocol.needsRoster(scenario.settings())
        ? scenario.topology().nodes().union(choices.joiners())
        : IdSet.of();
  }

  /** Returns the step budget: the scenario's, or one far above what a sound protocol needs. */
  public long maxSteps() {
    return StepBudget.of(scenario, protocol, BASE_BUDGET);
  }

  /**
   * Returns the signatures and the coin of a new run.
   *
   * @deprecated Only Menger's own runtimes need them. A process uses its {@link Context}.
   */
  @Deprecated(since = "1.2.0")
  public IdealCrypto newCrypto() {
    return new IdealCrypto(scenario.seed(), faulty());
  }

  /** Returns a new random source for one node's process. It does not depend on the schedule. */
  public SeededRandom newRandom(NodeId node) {
    return new SeededRandom(scenario.seed(), "node " + node);
  }

  /**
   * Has the adversary plan a new attack.
   *
   * @param descriptions is told what each faulty node does, if the adversary says
   */
  public Attack<M> newAttack(BiConsumer<NodeId, String> descriptions) {
    SeededRandom random = new SeededRandom(scenario.seed(), "adversary");
    return Stacking.attack(
        adversary(),
        new KnownWorld<>(
            protocol,
            scenario.topology(),
            faulty(),
            scenario.k(),
            inputs(),
            this::input,
            scenario.settings(),
            random,
            descriptions));
  }
}
