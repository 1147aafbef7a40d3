package io.menger.core.scenario;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.Settings;
import io.menger.api.Timing;
import io.menger.api.Topology;
import io.menger.api.internal.Text;
import io.menger.core.internal.builtin.NoAdversary;
import io.menger.support.Ranges;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Everything that decides a run, with plugins given by name. Equal scenarios give equal runs.
 * Immutable; the defaults are those of {@code menger run}.
 */
public final class Scenario {
  private static final long STEPS_PER_CLAIM_AND_CHANNEL = 100;
  private static final double CLAIMS_PER_CHANGE = 10;

  private final Builder values;

  private Scenario(Builder values) {
    this.values = values;
  }

  /** Starts a scenario on this graph. */
  public static Builder on(Topology topology) {
    return new Builder(topology);
  }

  /** Starts a scenario that is like this one. */
  public Builder toBuilder() {
    return values.copy();
  }

  /** Returns the graph at the start. */
  public Topology topology() {
    return values.topology;
  }

  /** Returns the protocol's name. */
  public String protocol() {
    return values.protocol;
  }

  /** Returns the broadcast that carries the protocol's messages, as on a complete graph. */
  public Optional<String> over() {
    return Optional.ofNullable(values.over);
  }

  /** Returns the most faulty nodes that the protocol must survive. */
  public int k() {
    return values.k;
  }

  /** Returns the adversary's name. */
  public String adversary() {
    return values.adversary;
  }

  /** Returns the faulty nodes, if they were named rather than left to {@link #placement()}. */
  public Optional<IdSet> faulty() {
    return Optional.ofNullable(values.faulty);
  }

  /** Returns where faulty nodes go if none are named. */
  public Placement placement() {
    return values.placement;
  }

  /** Returns the scheduler's name. */
  public String scheduler() {
    return values.scheduler;
  }

  /** Returns the channel kind's name. */
  public String channel() {
    return values.channel;
  }

  /** Returns the broadcasters, or the sinks of routes. Empty means the first correct node. */
  public IdSet sources() {
    return values.sources;
  }

  /** Returns what each source broadcasts, in order. */
  public List<Payload> payloads() {
    return values.payloads;
  }

  /** Returns the inputs of nodes that decide. The seed draws those that are left out. */
  public SortedMap<NodeId, String> nodeInputs() {
    return values.nodeInputs;
  }

  /** Returns the tick from which messages are timely, unless it is left to the seed. */
  public OptionalInt gst() {
    return values.gst;
  }

  /** Returns the {@linkplain Timing#horizon() horizon}, unless it is left to the protocol. */
  public OptionalInt horizon() {
    return values.horizon;
  }

  /** Returns how many link changes, joins and departures the seed draws. */
  public int churn() {
    return values.churn;
  }

  /** Returns how many times seeded correct nodes stop and start again, singly or together. */
  public int restarts() {
    return values.restarts;
  }

  /** Returns whether any node restarts, seeded or scripted. Only then do nodes get disks. */
  public boolean hasRestarts() {
    return restarts() > 0 || changes().stream().anyMatch(Change::isRestart);
  }

  /** Returns the scripted changes. */
  public List<Change> changes() {
    return values.changes;
  }

  /** Returns whether nodes start out knowing only their ports, and not their neighbours' names. */
  public boolean ports() {
    return values.ports;
  }

  /** Returns the plugins' settings. */
  public Settings settings() {
    return values.settings;
  }

  /** Returns the seed of all that is random. */
  public long seed() {
    return values.seed;
  }

  /** Returns the step budget, if one was given. */
  public OptionalLong maxSteps() {
    return values.maxSteps == 0 ? OptionalLong.empty() : OptionalLong.of(values.maxSteps);
  }

  /** Returns whether to run even though the protocol's assumptions do not hold. */
  public boolean force() {
    return values.force;
  }

  /** Returns {@link #maxSteps}, or else this base plus an allowance for the size of the run. */
  public long stepBudget(long base) {
    double claims =
        topology().nodes().size() * (double) Math.max(1, payloads().size())
            + CLAIMS_PER_CHANGE * (churn() + 2.0 * restarts() + changes().size());
    double work = claims * 2 * topology().edgeCount() * (k() + 1);
    return maxSteps().orElse((long) (base + STEPS_PER_CLAIM_AND_CHANNEL * work));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Scenario scenario && values.fields().equals(scenario.values.fields());
  }

  @Override
  public int hashCode() {
    return values.fields().hashCode();
  }

  @Override
  public String toString() {
    return "%s with k=%s on %s, adversary %s (%s), scheduler %s, seed %s"
        .formatted(
            protocol() + over().map(base -> " over " + base).orElse(""),
            k(),
            Text.count(topology().nodes().size(), "node"),
            adversary(),
            faulty().map(IdSet::toString).orElse("placement " + placement()),
            scheduler(),
            seed());
  }

  /** Collects a scenario's values. Each setter is explained by the getter of its name. */
  public static final class Builder {
    private static final int MAX_K = 1000;
    private static final int MAX_CHURN = 10_000;

    private final Topology topology;
    private String protocol = "explorer";
    private @Nullable String over;
    private int k = 1;
    private String adversary = NoAdversary.NAME;
    private @Nullable IdSet faulty;
    private Placement placement = Placement.RANDOM;
    private String scheduler = "random";
    private String channel = "fifo";
    private IdSet sources = IdSet.of();
    private List<Payload> payloads = List.of(Payload.of("hello"));
    private SortedMap<NodeId, String> nodeInputs = Collections.emptySortedMap();
    private OptionalInt gst = OptionalInt.empty();
    private OptionalInt horizon = OptionalInt.empty();
    private int churn;
    private int restarts;
    private List<Change> changes = List.of();
    private boolean ports;
    private Settings settings = Settings.none();
    private long seed = 1;
    private long maxSteps;
    private boolean force;

    private Builder(Topology topology) {
      this.topology = topology;
    }

    /** Sets {@link Scenario#protocol()}. */
    public Builder protocol(String name) {
      protocol = name;
      return this;
    }

    /** Sets {@link Scenario#over()}. */
    public Builder over(String broadcast) {
      over = broadcast;
      return this;
    }

    /** Sets {@link Scenario#k()}, from 0 to 1,000. */
    public Builder k(int bound) {
      k = (int) Ranges.require("k", bound, 0, MAX_K);
      return this;
    }

    /** Sets {@link Scenario#adversary()}. */
    public Builder adversary(String name) {
      adversary = name;
      return this;
    }

    /** Sets {@link Scenario#faulty()}. */
    public Builder faulty(IdSet nodes) {
      faulty = nodes;
      return this;
    }

    /** Sets {@link Scenario#placement()}. */
    public Builder placement(Placement where) {
      placement = where;
      return this;
    }

    /** Sets {@link Scenario#scheduler()}. */
    public Builder scheduler(String name) {
      scheduler = name;
      return this;
    }

    /** Sets {@link Scenario#channel()}. */
    public Builder channel(String name) {
      channel = name;
      return this;
    }

    /** Sets {@link Scenario#sources()}. */
    public Builder sources(IdSet nodes) {
      sources = nodes;
      return this;
    }

    /** Sets {@link Scenario#payloads()}. */
    public Builder payloads(List<Payload> inOrder) {
      payloads = List.copyOf(inOrder);
      return this;
    }

    /** Sets {@link Scenario#nodeInputs()}. */
    public Builder nodeInputs(Map<NodeId, String> byNode) {
      nodeInputs = Collections.unmodifiableSortedMap(new TreeMap<>(byNode));
      return this;
    }

    /** Sets {@link Scenario#gst()}, from 0 to {@value Timing#MAX_TICKS}. */
    public Builder gst(int tick) {
      gst = OptionalInt.of((int) Ranges.require("--gst", tick, 0, Timing.MAX_TICKS));
      return this;
    }

    /** Sets {@link Scenario#horizon()}, from 1 to {@value Timing#MAX_TICKS}. */
    public Builder horizon(int ticks) {
      horizon = OptionalInt.of((int) Ranges.require("--horizon", ticks, 1, Timing.MAX_TICKS));
      return this;
    }

    /** Sets {@link Scenario#churn()}, from 0 to 10,000. */
    public Builder churn(int count) {
      churn = (int) Ranges.require("churn", count, 0, MAX_CHURN);
      return this;
    }

    /** Sets {@link Scenario#restarts()}, from 0 to 10,000. */
    public Builder restarts(int count) {
      restarts = (int) Ranges.require("restarts", count, 0, MAX_CHURN);
      return this;
    }

    /** Sets {@link Scenario#changes()}, which are made in the order of their steps. */
    public Builder changes(List<? extends Change> script) {
      changes =
          List.copyOf(script.stream().sorted(Comparator.comparingLong(Change::step)).toList());
      return this;
    }

    /** Sets {@link Scenario#ports()}. */
    public Builder ports(boolean unnamed) {
      ports = unnamed;
      return this;
    }

    /** Sets {@link Scenario#settings()}. */
    public Builder settings(Settings all) {
      settings = all;
      return this;
    }

    /** Adds one of {@link Scenario#settings()}. */
    public Builder set(String key, String value) {
      return settings(settings.with(key, value));
    }

    /** Sets {@link Scenario#seed()}. */
    public Builder seed(long value) {
      seed = value;
      return this;
    }

    /** Sets {@link Scenario#maxSteps()}, at least 1. */
    public Builder maxSteps(long budget) {
      maxSteps = Ranges.require("the step budget", budget, 1, Long.MAX_VALUE);
      return this;
    }

    /** Sets {@link Scenario#force()}. */
    public Builder force(boolean anyway) {
      force = anyway;
      return this;
    }

    /** Returns the scenario. Names and nodes are checked when it is assembled. */
    public Scenario build() {
      return new Scenario(copy());
    }

    private Builder copy() {
      Builder copy = new Builder(topology).protocol(protocol).k(k).adversary(adversary);
      copy.placement(placement).scheduler(scheduler).channel(channel).sources(sources);
      copy.payloads(payloads).churn(churn).changes(changes).ports(ports).settings(settings);
      copy.faulty = faulty;
      copy.over = over;
      copy.nodeInputs = nodeInputs;
      copy.gst = gst;
      copy.horizon = horizon;
      copy.maxSteps = maxSteps;
      return copy.restarts(restarts).seed(seed).force(force);
    }

    private List<@Nullable Object> fields() {
      return Arrays.asList(
          topology,
          protocol,
          k,
          adversary,
          faulty,
          placement,
          scheduler,
          channel,
          sources,
          payloads,
          churn,
          restarts,
          changes,
          ports,
          settings,
          seed,
          maxSteps,
          force,
          over,
          nodeInputs,
          gst,
          horizon);
    }
  }
}
