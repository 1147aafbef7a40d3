package io.menger.core.scenario;

import io.menger.api.Context;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.Protocol;
import io.menger.api.SeededRandom;
import io.menger.api.Settings;
import io.menger.api.Topology;
import io.menger.api.attack.Adversary;
import io.menger.api.attack.Attack;
import io.menger.api.attack.World;
import io.menger.api.network.ChannelKind;
import io.menger.api.network.Scheduler;
import java.util.List;
import java.util.SortedMap;
import java.util.function.BiConsumer;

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

  record Choices(IdSet faulty, SortedMap<NodeId, List<Payload>> inputs, List<Change> changes) {
    IdSet joiners() {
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

  /** Returns what each source is given to broadcast. Empty for discovery. */
  public SortedMap<NodeId, List<Payload>> inputs() {
    return choices.inputs();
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
    return scenario.stepBudget(BASE_BUDGET);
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
    return adversary()
        .plan(
            new Knowledge<>(
                protocol,
                scenario.topology(),
                faulty(),
                scenario.k(),
                inputs(),
                scenario.settings(),
                random,
                descriptions));
  }

  private record Knowledge<M>(
      Protocol<M> protocol,
      Topology topology,
      IdSet faulty,
      int k,
      SortedMap<NodeId, List<Payload>> inputs,
      Settings settings,
      SeededRandom random,
      BiConsumer<NodeId, String> descriptions)
      implements World<M> {
    @Override
    public void describe(NodeId node, String behavior) {
      descriptions.accept(node, behavior);
    }
  }
}
