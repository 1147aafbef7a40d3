package io.menger.adversaries;

import io.menger.api.Channel;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.SeededRandom;
import io.menger.api.attack.Claim;
import java.util.List;

/** Changes one field of a message here and there, and slips in the protocol's other lies. */
final class Garble<M> extends Tactic<M> {
  /**
   * A garbled message can draw an answer that is garbled in turn, so there has to be a last one.
   */
  private static final int MAX_CHANGES = 500;

  private final Coalition<M> coalition;
  private final SeededRandom random;
  private final IdSet nodes;
  private int changes;

  Garble(Coalition<M> coalition, SeededRandom random) {
    super("garbles messages");
    this.coalition = coalition;
    this.random = random;
    this.nodes = coalition.world().topology().nodes();
  }

  @Override
  public void open(Channel<M> link) {
    List<NodeId> sources = List.copyOf(coalition.world().inputs().keySet());
    slipIn(link, sources.isEmpty() ? random.pick(nodes) : random.pick(sources));
  }

  private void slipIn(Channel<M> link, NodeId source) {
    List<M> lies = coalition.otherLies(source);
    if (!lies.isEmpty() && random.nextBoolean()) {
      link.send(random.pick(lies));
    }
  }

  @Override
  public void send(Channel<M> link, M message) {
    if (random.nextBoolean() || changes++ >= MAX_CHANGES) {
      link.send(message);
    } else if (random.nextInt(8) == 0) {
      slipIn(link, coalition.read(message).map(Claim::source).orElse(random.pick(nodes)));
    } else {
      coalition.rewrite(link, message, this::garbled);
    }
  }

  private Claim garbled(Claim claim) {
    return switch (random.nextInt(5)) {
      case 0 -> coalition.forged(claim);
      case 1 -> claim.withRelays(List.of());
      case 2 -> claim.withRelays(List.of(random.pick(nodes), random.pick(nodes)));
      case 3 -> new Claim(random.pick(nodes), claim.number(), claim.value(), claim.relays());
      default -> new Claim(claim.source(), random.nextInt(4), claim.value(), claim.relays());
    };
  }
}
