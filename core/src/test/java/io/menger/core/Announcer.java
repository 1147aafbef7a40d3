package io.menger.core;

import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Process;
import io.menger.api.output.Decision;
import io.menger.api.property.DecisionProperties;
import io.menger.core.scenario.Scenario;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Node 0 tells everyone its input, and each node decides the first number that it accepts. The
 * protocol is right if node 0 is correct and the nodes accept only what node 0 sends.
 */
public final class Announcer implements Process<Integer> {
  public static final NodeId LEADER = NodeId.of(0);

  private final Context<Integer> node;
  private final Predicate<NodeId> trusts;
  private boolean decided;

  public Announcer(Context<Integer> node, Predicate<NodeId> trusts) {
    this.node = node;
    this.trusts = trusts;
  }

  public static Sketch<Integer> sound() {
    return protocol(node -> new Announcer(node, LEADER::equals));
  }

  /** Returns the protocol with the bug that a node believes any neighbour. */
  public static Sketch<Integer> gullible() {
    return protocol(node -> new Announcer(node, anyone -> true));
  }

  public static Sketch<Integer> protocol(Function<Context<Integer>, Process<Integer>> processes) {
    return new Sketch<>(
        Integer.class, processes, DecisionProperties.agreement(), DecisionProperties.termination());
  }

  /** Returns four nodes, all linked, of which node 3 is faulty. */
  public static Scenario.Builder four() {
    return Sketch.scenario("complete:n=4").faulty(IdSet.named("3"));
  }

  @Override
  public void start() {
    if (node.id().equals(LEADER)) {
      decide(Integer.parseInt(node.input()));
    }
  }

  @Override
  public void receive(Channel<Integer> from, Integer value) {
    if (trusts.test(from.peer())) {
      decide(value);
    }
  }

  private void decide(int value) {
    if (!decided) {
      decided = true;
      node.output(new Decision("" + value));
      node.sendToAll(value);
    }
  }
}
