package io.menger.lab.cluster;

import static java.util.Objects.requireNonNull;

import io.menger.api.BadInputException;
import io.menger.api.Edge;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Topology;
import io.menger.core.scenario.Change;
import io.menger.core.scenario.Setup;
import io.menger.core.scenario.Timeline;
import io.menger.core.simulation.Outcome;
import io.menger.core.simulation.Verdict;
import io.menger.lab.cluster.Member.Order;
import io.menger.lab.cluster.Member.Verb;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;

/** One run on real nodes: links them, starts them, makes the changes, and waits for quiet. */
final class ClusterRun {
  private static final long PAUSE_MILLIS = 10;
  private static final Duration REPORT_PATIENCE = Duration.ofSeconds(10);

  private final Setup<?> setup;
  private final Members launcher;
  private final Duration limit;
  private final Cluster.Progress progress;
  private final SortedMap<NodeId, Member> members = new TreeMap<>();
  private final Queue<Change> changes;
  private final LiarOnlyTraffic liarsOnly;
  private final long deadline;
  private Topology topology;
  private IdSet stopped = IdSet.of();
  private int ticks;
  private boolean atHorizon;
  private MemberStatuses statuses = MemberStatuses.NONE;

  /** The run cannot go on, for a reason that becomes part of its verdict. */
  private static final class CutShort extends Exception {
    private final transient Verdict.Finding finding;

    CutShort(String property, Verdict.Status status, String detail) {
      finding = new Verdict.Finding(property, status, detail);
    }
  }

  ClusterRun(Setup<?> setup, Members launcher, Duration limit, Cluster.Progress progress) {
    this.setup = setup;
    this.launcher = launcher;
    this.limit = limit;
    this.progress = progress;
    this.changes = new ArrayDeque<>(setup.changes());
    this.liarsOnly = new LiarOnlyTraffic(setup.faulty());
    this.topology = setup.scenario().topology();
    this.deadline = System.nanoTime() + limit.toNanos();
  }

  Outcome run() throws InterruptedException {
    Verdict.Finding ending = null;
    try {
      for (NodeId node : topology.nodes()) {
        members.put(node, launcher.launch(node));
        checkTime();
      }
      link(topology.edges());
      configure();
      orderAll(members.keySet(), Verb.START);
      if (setup.timeline().isPresent()) {
        runInRounds(setup.timeline().get());
      } else {
        runUntilQuiet();
      }
    } catch (CutShort e) {
      ending = e.finding;
    }
    MemberStatuses reports = collectReports();
    if (ending == null) {
      ending = failureIn(reports).map(failure -> failure.finding).orElse(null);
    }
    if (ending == null && reports.answers().size() < members.size()) {
      ending = outOfTime().finding;
    }
    return new ClusterOutcome(setup, topology, reports, ending, ticks, atHorizon);
  }

  /** Runs in rounds that end when the network is quiet, so a slow machine makes no message late. */
  private void runInRounds(Timeline timeline) throws CutShort, InterruptedException {
    awaitQuiet();
    for (boolean goesOn = true; goesOn; ticks += goesOn ? 1 : 0) {
      orderAll(members.keySet(), Verb.BEGIN_ROUND);
      orderAll(members.keySet(), Verb.RELEASE);
      awaitQuiet();
      boolean waits =
          statuses.sum(node -> !setup.faulty().contains(node), one -> one.waitsForRound() ? 1 : 0)
              > 0;
      atHorizon = waits && ticks == timeline.lastTick();
      goesOn = waits && !atHorizon;
    }
  }

  private void awaitQuiet() throws CutShort, InterruptedException {
    MemberStatuses earlier;
    do {
      earlier = statuses;
      probe();
    } while (!statuses.isQuietSince(earlier, topology.edges()));
  }

  private void runUntilQuiet() throws CutShort, InterruptedException {
    boolean silenced = false;
    while (true) {
      MemberStatuses earlier = statuses;
      probe();
      List<Edge> edges = liveEdges();
      boolean quiet = statuses.isQuietSince(earlier, edges);
      boolean onlyLiarsTalk = !setup.faulty().isEmpty() && liarsOnly.hasLasted(statuses, edges);
      Change due = changes.peek();
      if (due != null && (quiet || onlyLiarsTalk || statuses.steps() >= due.step())) {
        apply(changes.remove());
        liarsOnly.reset();
      } else if (quiet) {
        return;
      } else if (onlyLiarsTalk && !silenced) {
        silenced = true;
        orderAll(setup.faulty(), Verb.SILENCE);
      }
    }
  }

  private void apply(Change change) throws CutShort, InterruptedException {
    List<Edge> before = liveEdges();
    topology = change.applyTo(topology);
    IdSet starting = IdSet.of();
    if (change instanceof Change.Join join) {
      members.put(join.node(), launcher.launch(join.node()));
      starting = IdSet.of(join.node());
    } else if (change instanceof Change.Leave leave) {
      orderAll(List.of(leave.node()), Verb.SILENCE);
    } else if (change instanceof Change.Stop stop) {
      orderAll(
          stop.nodes().minus(stopped), node -> new Order(Verb.STOP, null, null, stop.ending()));
      stopped = stopped.union(stop.nodes());
    } else if (change instanceof Change.Start start) {
      starting = start.nodes().filter(stopped::contains);
      stopped = stopped.minus(starting);
    }
    configure();
    orderAll(starting, Verb.START);
    List<Edge> after = liveEdges();
    orderEnds(Verb.UNLINK, before.stream().filter(edge -> !after.contains(edge)).toList());
    link(after.stream().filter(edge -> !before.contains(edge)).toList());
  }

  private List<Edge> liveEdges() {
    return topology.edges().stream()
        .filter(edge -> !stopped.contains(edge.low()) && !stopped.contains(edge.high()))
        .toList();
  }

  private void configure() throws CutShort, InterruptedException {
    if (setup.scenario().hasRestarts()) {
      orderAll(
          topology.nodes(),
          node -> new Order(Verb.CONFIGURE, null, topology.neighbors(node), null));
    }
  }

  private void link(List<Edge> edges) throws CutShort, InterruptedException {
    orderEnds(Verb.LINK, edges);
    do {
      probe();
    } while (!edges.stream().allMatch(statuses::isSettled));
  }

  /** Orders the higher end of each link first. It accepts, and must know its caller in advance. */
  private void orderEnds(Verb verb, List<Edge> edges) throws CutShort, InterruptedException {
    for (boolean high : List.of(true, false)) {
      List<CompletableFuture<Member.Status>> answers = new ArrayList<>();
      for (Edge edge : edges) {
        Member.Contact other = await(member(high ? edge.low() : edge.high()).contact());
        answers.add(
            member(high ? edge.high() : edge.low()).obey(new Order(verb, other, null, null)));
      }
      for (CompletableFuture<Member.Status> answer : answers) {
        await(answer);
      }
    }
  }

  private void probe() throws CutShort, InterruptedException {
    Thread.sleep(PAUSE_MILLIS);
    checkTime();
    statuses = orderAll(members.keySet(), Verb.PROBE);
    Optional<CutShort> failure = failureIn(statuses).or(this::brokenLink);
    if (failure.isPresent()) {
      throw failure.get();
    }
    if (statuses.steps() > setup.scenario().maxSteps().orElse(Long.MAX_VALUE)) {
      throw new CutShort("budget", Verdict.Status.UNDECIDED, "the run passed --max-steps");
    }
    long claims = setup.inputs().values().stream().mapToLong(List::size).sum();
    double expected =
        (double) (members.size() - setup.faulty().size()) * (claims > 0 ? claims : members.size());
    progress.show(
        Math.min(0.99, statuses.sum(node -> true, Member.Status::results) / expected),
        statuses.steps());
  }

  private static Optional<CutShort> failureIn(MemberStatuses answers) {
    Optional<Member.Failure> failure = answers.first(Member.Status::failure);
    if (failure.isPresent() && failure.get().badInput()) {
      throw new BadInputException(failure.get().text());
    }
    return failure.map(
        thrown -> new CutShort(Verdict.EXCEPTION, Verdict.Status.VIOLATED, thrown.text()));
  }

  /**
   * Finds a link that two correct nodes have closed, which means a bug in the protocol or codec.
   */
  private Optional<CutShort> brokenLink() {
    for (Edge edge : liveEdges()) {
      Optional<String> low = statuses.loss(edge.low(), edge.high());
      Optional<String> high = statuses.loss(edge.high(), edge.low());
      if (liarsOnly.joinsCorrect(edge) && low.isPresent() && high.isPresent()) {
        String detail =
            "link %s broke. Node %s: %s. Node %s: %s."
                .formatted(edge, edge.low(), low.get(), edge.high(), high.get());
        return Optional.of(new CutShort("links", Verdict.Status.VIOLATED, detail));
      }
    }
    return Optional.empty();
  }

  private MemberStatuses orderAll(Collection<NodeId> nodes, Verb verb)
      throws CutShort, InterruptedException {
    return orderAll(nodes, node -> Order.to(verb));
  }

  private MemberStatuses orderAll(Collection<NodeId> nodes, Function<NodeId, Order> orders)
      throws CutShort, InterruptedException {
    SortedMap<NodeId, Member.Status> answers = new TreeMap<>();
    for (Map.Entry<NodeId, CompletableFuture<Member.Status>> answer :
        send(nodes, orders).entrySet()) {
      answers.put(answer.getKey(), await(answer.getValue()));
    }
    return new MemberStatuses(answers);
  }

  private Map<NodeId, CompletableFuture<Member.Status>> send(
      Collection<NodeId> nodes, Function<NodeId, Order> orders) {
    Map<NodeId, CompletableFuture<Member.Status>> answers = new TreeMap<>();
    nodes.forEach(node -> answers.put(node, member(node).obey(orders.apply(node))));
    return answers;
  }

  /** Takes what reports it can get: a member that is stuck gives none. */
  private MemberStatuses collectReports() throws InterruptedException {
    long until = Math.max(deadline, System.nanoTime() + REPORT_PATIENCE.toNanos());
    SortedMap<NodeId, Member.Status> reports = new TreeMap<>();
    for (Map.Entry<NodeId, CompletableFuture<Member.Status>> answer :
        send(members.keySet(), node -> Order.to(Verb.REPORT)).entrySet()) {
      await(answer.getValue(), until).ifPresent(report -> reports.put(answer.getKey(), report));
    }
    return new MemberStatuses(reports);
  }

  private Member member(NodeId node) {
    return requireNonNull(members.get(node));
  }

  private <T> T await(CompletableFuture<T> answer) throws CutShort, InterruptedException {
    return await(answer, deadline).orElseThrow(this::outOfTime);
  }

  private static <T> Optional<T> await(CompletableFuture<T> answer, long until)
      throws InterruptedException {
    try {
      return Optional.of(answer.get(until - System.nanoTime(), TimeUnit.NANOSECONDS));
    } catch (TimeoutException e) {
      return Optional.empty();
    } catch (ExecutionException e) {
      throw e.getCause() instanceof BadInputException cause ? cause : new IllegalStateException(e);
    }
  }

  private void checkTime() throws CutShort {
    if (System.nanoTime() - deadline > 0) {
      throw outOfTime();
    }
  }

  private CutShort outOfTime() {
    String hint =
        statuses.first(Member.Status::refusal).map(refusal -> " (" + refusal + ")").orElse("");
    return new CutShort(
        "budget",
        Verdict.Status.UNDECIDED,
        "the run did not finish within --timeout " + limit.toSeconds() + hint);
  }
}
