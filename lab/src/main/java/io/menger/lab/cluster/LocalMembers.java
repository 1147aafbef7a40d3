package io.menger.lab.cluster;

import io.menger.api.NodeId;
import io.menger.api.attack.Attack;
import io.menger.core.scenario.Setup;
import io.menger.transport.internal.link.Medium;
import io.netty.channel.EventLoopGroup;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Members in this JVM. The faulty ones share one thread, since they share their attack's state. */
final class LocalMembers<M> implements Members {
  private final Setup<M> setup;
  private final Map<NodeId, String> behaviors = new ConcurrentHashMap<>();
  private final Attack<M> attack;
  private final EventLoopGroup correctLoops;
  private final EventLoopGroup faultyLoop;

  LocalMembers(Setup<M> setup, int threads) {
    this.setup = setup;
    this.attack = setup.newAttack(behaviors::put);
    this.correctLoops = Medium.TCP.newLoops(threads, "menger-correct");
    this.faultyLoop = Medium.TCP.newLoops(1, "menger-faulty");
  }

  @Override
  public Member launch(NodeId id) {
    return setup.faulty().contains(id)
        ? new LocalMember<>(setup, id, faultyLoop.next(), attack::takeOver, behaviors)
        : new LocalMember<>(
            setup, id, correctLoops.next(), setup.protocol()::newProcess, behaviors);
  }

  @Override
  public void close() {
    Medium.stop(faultyLoop);
    Medium.stop(correctLoops);
  }
}
