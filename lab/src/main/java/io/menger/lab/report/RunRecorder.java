package io.menger.lab.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Protocol;
import io.menger.api.output.Output;
import io.menger.core.scenario.Change;
import io.menger.core.scenario.Setup;
import io.menger.core.simulation.Observer;
import io.menger.core.simulation.Outcome;
import io.menger.core.simulation.Simulation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes a whole run into the tables, a step at a time. Turns that do nothing are left out. */
final class RunRecorder<M> implements Observer<M> {
  private static final int MOST_MESSAGES = 100_000;

  private final RunTables tables;
  private final BeliefRecorder beliefRecorder;
  private final Simulation<M> simulation;
  private final Setup<?> setup;
  private final MessageTable<M> messages;
  // A process may be asked questions only between steps.
  private final List<Consumer<Outcome>> afterStep = new ArrayList<>();
  private @Nullable NodeId idleTurn;
  private int event = -1;
  private int sent;

  private RunRecorder(Simulation.Builder<M> builder, RunTables tables) {
    this.tables = tables;
    beliefRecorder = new BeliefRecorder(tables);
    simulation = builder.observer(this).build();
    setup = simulation.outcome().setup();
    messages = new MessageTable<>(protocol(), tables);
  }

  @SuppressWarnings("unchecked") // A simulation of M is the simulation of a setup of M.
  private Protocol<M> protocol() {
    return (Protocol<M>) setup.protocol();
  }

  /** Returns the outcome, or nothing if the run is too large to record. */
  static <M> Optional<Outcome> record(Simulation.Builder<M> builder, RunTables tables) {
    return new RunRecorder<>(builder, tables).run();
  }

  private Optional<Outcome> run() {
    boolean more = true;
    for (long steps = 0; more; steps = 1) {
      more = simulation.advance(steps);
      Outcome now = simulation.outcome();
      afterStep.forEach(question -> question.accept(now));
      afterStep.clear();
      if (sent > MOST_MESSAGES || tables.isFull()) {
        return Optional.empty();
      }
    }
    Outcome end = simulation.outcome();
    begin("end", end.cost().steps());
    List<NodeId> sources = Topic.owed(end).map(Topic::source).distinct().toList();
    for (NodeId node : end.correct()) {
      sources.forEach(source -> beliefRecorder.explain(event, end, node, source));
    }
    messages.finish(end.faulty());
    return tables.isFull() ? Optional.empty() : Optional.of(end);
  }

  private ArrayNode begin(String kind, long step) {
    idleTurn = null;
    event++;
    return tables.row("events").add(kind).add(step);
  }

  private long stepsTaken() {
    return simulation.cost().steps();
  }

  /** Returns the current event's number. A turn becomes an event here, once it has an effect. */
  private int cause() {
    NodeId node = idleTurn;
    if (node != null) {
      begin("turn", stepsTaken() + 1).add(tables.node(node));
    }
    return event;
  }

  @Override
  public void onStart(NodeId node) {
    begin("start", stepsTaken()).add(tables.node(node));
  }

  @Override
  public void onTurn(NodeId node) {
    idleTurn = node;
  }

  @Override
  public void onDelivery(NodeId from, NodeId to, M message, int position) {
    ArrayNode row = begin("copy", stepsTaken() + 1).add(tables.node(to));
    row.add(tables.node(from)).add(messages.number(message));
    int now = event;
    if (!setup.faulty().contains(to)) {
      messages
          .claim(message)
          .ifPresent(
              claim -> afterStep.add(run -> beliefRecorder.explain(now, run, to, claim.source())));
    }
  }

  @Override
  public void onTick(int tick, IdSet paused) {
    begin("tick", stepsTaken() + 1).add(tables.text("tick " + tick + " begins"));
  }

  @Override
  public void onTimer(NodeId node) {
    begin("timer", stepsTaken() + 1).add(tables.node(node));
  }

  @Override
  public void onChange(Change change) {
    begin("change", stepsTaken()).add(tables.text(change));
    int now = event;
    if (change instanceof Change.LinkUp up) {
      truth(1, up.edge().low(), up.edge().high());
    } else if (change instanceof Change.LinkDown down) {
      truth(0, down.edge().low(), down.edge().high());
    } else if (change instanceof Change.Join join) {
      truth(1, join.node());
      join.neighbors().forEach(neighbor -> truth(1, join.node(), neighbor));
    } else if (change instanceof Change.Leave leave) {
      truth(0, leave.node());
    }
    // A change of the graph can make any node's view stale, so all are judged again.
    afterStep.add(run -> run.correct().forEach(node -> beliefRecorder.view(now, run, node)));
  }

  private void truth(int present, NodeId... nodeOrLink) {
    tables.row("truth").add(event).add(present).addAll(tables.nodes(List.of(nodeOrLink)));
  }

  @Override
  public void onSend(NodeId from, NodeId to, M message, boolean lost) {
    sent++;
    int now = cause();
    ArrayNode row = tables.row("sends").add(now).add(tables.node(from)).add(tables.node(to));
    row.add(messages.sent(from, message)).add(lost ? 1 : 0);
  }

  @Override
  public void onOutput(NodeId node, Output output) {
    int now = cause();
    afterStep.add(run -> beliefRecorder.output(now, run, node, output));
  }

  @Override
  public void onPublish(NodeId node) {
    int now = cause();
    afterStep.add(run -> beliefRecorder.view(now, run, node));
  }
}
