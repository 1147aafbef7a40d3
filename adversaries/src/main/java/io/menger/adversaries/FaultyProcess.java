package io.menger.adversaries;

import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.api.NestedContext;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.Process;
import io.menger.api.Protocol;
import io.menger.support.Submissions;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** The process of a faulty node: it runs the puppets and tactics of a plan. */
final class FaultyProcess<M> implements Process<M> {
  private final Coalition<M> coalition;
  private final Context<M> node;
  private final FaultyNodePlan<M> plan;
  private final List<Puppet> puppets = new ArrayList<>();

  private final class Puppet extends NestedContext<M, M> {
    final HonestCopy honest;
    final @Nullable String otherInput;
    final Queue<Payload> inputs = new ArrayDeque<>();
    Process<M> process = (from, message) -> {};

    Puppet(HonestCopy honest) {
      super(
          node,
          (link, message) -> {
            if (honest.says().test(link.peer(), message)) {
              through(0, link).send(message);
            }
          });
      this.honest = honest;
      this.otherInput =
          puppets.isEmpty() || coalition.world().protocol().goal() != Protocol.Goal.DECISION
              ? null
              : coalition.otherInput(node.input());
    }

    @Override
    public String input() {
      return otherInput != null ? otherInput : node.input();
    }

    @Override
    public NodeId id() {
      return honest.name();
    }

    boolean takeTurn() {
      boolean again = process.flush();
      return offerInputs() || again;
    }

    boolean offerInputs() {
      return Submissions.offer(inputs, process);
    }
  }

  FaultyProcess(Coalition<M> coalition, Context<M> node, FaultyNodePlan<M> plan) {
    this.coalition = coalition;
    this.node = node;
    this.plan = plan;
  }

  /** Returns a link as the tactics from this one on bend it. */
  private Channel<M> through(int first, Channel<M> link) {
    if (first == plan.tactics().size()) {
      return link;
    }
    return new Channel<>() {
      @Override
      public NodeId peer() {
        return link.peer();
      }

      @Override
      public void send(M message) {
        plan.tactics().get(first).send(through(first + 1, link), message);
      }

      @Override
      public boolean isCongested() {
        return link.isCongested();
      }
    };
  }

  @Override
  public void start() {
    for (HonestCopy honest : plan.honestCopies()) {
      Puppet puppet = new Puppet(honest);
      node.channels().stream()
          .filter(link -> honest.talksTo().test(link.peer()))
          .forEach(puppet::open);
      puppet.process = coalition.world().protocol().newProcess(puppet);
      puppets.add(puppet);
      puppet.process.start();
    }
    // After the puppets, so that a name on a port goes out before the lies that need it.
    node.channels().forEach(this::open);
    if (plan.ownPayloads()
        && coalition.world().protocol().goal().hasSources()
        && !coalition.world().inputs().containsKey(node.id())) {
      submit(Payload.of("from " + node.id()));
    }
  }

  private void open(Channel<M> link) {
    for (int i = 0; i < plan.tactics().size(); i++) {
      plan.tactics().get(i).open(through(i + 1, link));
    }
  }

  @Override
  public boolean submit(Payload payload) {
    for (int i = 0; i < puppets.size(); i++) {
      puppets.get(i).inputs.add(i == 0 ? payload : Coalition.altered(payload));
      puppets.get(i).offerInputs();
    }
    return true;
  }

  @Override
  public void receive(Channel<M> from, M message) {
    // A puppet that heard the coalition's own lies might raise the alarm on them.
    if (coalition.isOwnLie(message)) {
      return;
    }
    for (int i = 0; i < plan.tactics().size(); i++) {
      plan.tactics().get(i).hear(through(i + 1, from), message);
    }
    for (Puppet puppet : puppets) {
      Channel<M> link = puppet.inner(from);
      if (link != null) {
        puppet.process.receive(link, message);
      }
    }
  }

  @Override
  public boolean flush() {
    boolean again = false;
    for (Puppet puppet : puppets) {
      again |= puppet.takeTurn();
    }
    for (int i = 0; i < plan.tactics().size(); i++) {
      int next = i + 1;
      again |=
          plan.tactics()
              .get(i)
              .turn(node.channels().stream().map(link -> through(next, link)).toList());
    }
    return again;
  }

  @Override
  public void linkUp(Channel<M> channel) {
    for (Puppet puppet : puppets) {
      if (puppet.honest.talksTo().test(channel.peer())) {
        puppet.process.linkUp(puppet.open(channel));
      }
    }
    open(channel);
  }

  @Override
  public void linkDown(Channel<M> channel) {
    puppets.forEach(puppet -> puppet.close(channel).ifPresent(puppet.process::linkDown));
  }
}
