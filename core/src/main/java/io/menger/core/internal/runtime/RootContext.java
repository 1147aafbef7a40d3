package io.menger.core.internal.runtime;

import io.menger.api.Context;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.SeededRandom;
import io.menger.api.Settings;
import io.menger.api.Signed;
import io.menger.core.internal.ideal.SeededCrypto;
import io.menger.core.scenario.Setup;
import org.jspecify.annotations.Nullable;

/**
 * What the simulator, the checker and a real node tell a process in the same way. Each of them adds
 * its own channels, outputs and timers.
 *
 * @param <M> the protocol's messages
 */
public abstract class RootContext<M> implements Context<M> {
  private final NodeId id;
  private final int k;
  private final Settings settings;
  private final SeededRandom random;
  private final @Nullable Experiment experiment;
  private IdSet roster;
  private IdSet configured = IdSet.of();
  private IdSet pending = IdSet.of();

  private record Experiment(Setup<?> setup, SeededCrypto crypto) {}

  /** Creates the context of a node in a run. Nodes that share the crypto share what was tossed. */
  protected RootContext(NodeId id, Setup<?> setup, SeededCrypto crypto) {
    this.id = id;
    this.k = setup.scenario().k();
    this.settings = setup.scenario().settings().at(id);
    this.random = setup.newRandom(id);
    this.roster = setup.roster();
    this.experiment = new Experiment(setup, crypto);
  }

  /** Creates the context of a real node. Only in a run has it an input, signatures and a coin. */
  protected RootContext(
      NodeId id,
      int k,
      Settings settings,
      SeededRandom random,
      IdSet roster,
      @Nullable Setup<?> run) {
    this.id = id;
    this.k = k;
    this.settings = settings;
    this.random = random;
    this.roster = roster;
    this.experiment = run == null ? null : new Experiment(run, newCrypto(run));
  }

  /** Returns the signatures and the coin of a new run. */
  public static SeededCrypto newCrypto(Setup<?> setup) {
    return new SeededCrypto(setup.scenario().seed(), setup.faulty());
  }

  /** Sets the neighbours that the node should have, and returns whether they differ from before. */
  public final boolean configure(IdSet neighbors) {
    boolean changed = !neighbors.equals(configured);
    configured = neighbors;
    channelsChanged();
    return changed;
  }

  /** Must be called after each change to {@link #channels()}, before the process hears of it. */
  public final void channelsChanged() {
    pending = configured.isEmpty() ? configured : configured.minus(neighbors());
  }

  /** Replaces the roster. */
  public final void roster(IdSet members) {
    roster = members;
  }

  @Override
  public final IdSet roster() {
    return roster;
  }

  @Override
  public final NodeId id() {
    return id;
  }

  @Override
  public final int k() {
    return k;
  }

  @Override
  public final Settings settings() {
    return settings;
  }

  @Override
  public final SeededRandom random() {
    return random;
  }

  @Override
  public final int pendingLinks() {
    return pending.size();
  }

  @Override
  public final IdSet pendingNeighbors() {
    return pending;
  }

  @Override
  public final String input() {
    return experiment == null ? Context.super.input() : experiment.setup().input(id);
  }

  @Override
  public final <T> Signed<T> sign(T value) {
    return experiment == null ? Context.super.sign(value) : experiment.crypto().sign(id, value);
  }

  @Override
  public final boolean verify(Signed<?> signed) {
    return experiment == null ? Context.super.verify(signed) : experiment.crypto().verify(signed);
  }

  @Override
  public final SeededRandom coin(String name) {
    return experiment == null ? Context.super.coin(name) : experiment.crypto().coin(id, name);
  }
}
