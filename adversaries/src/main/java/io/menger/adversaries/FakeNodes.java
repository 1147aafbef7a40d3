package io.menger.adversaries;

import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Setting;
import io.menger.api.attack.Claim;
import io.menger.api.attack.World;
import io.menger.api.internal.Text;
import java.util.List;
import java.util.stream.IntStream;

/** Faulty nodes that invent a consistent clique of nodes behind themselves, and speak for it. */
public final class FakeNodes extends OneTacticAdversary {
  private static final Setting<Integer> COUNT =
      Setting.integer("fakes", 0, 0, 1000, "how many nodes to invent; 0 means 2k+2");

  /** Creates the plugin. */
  public FakeNodes() {
    super("fake-nodes", Needs.CLAIMS, "Speaks for nodes that do not exist.", COUNT);
  }

  @Override
  <M> Tactic<M> tactic(Coalition<M> coalition, Context<M> node) {
    World<M> world = coalition.world();
    int count = world.settings().get(COUNT) > 0 ? world.settings().get(COUNT) : 2 * world.k() + 2;
    IdSet fakes =
        IdSet.copyOf(
            IntStream.rangeClosed(1, count).mapToObj(i -> coalition.fakeId("fake" + i)).toList());
    return new Tactic<>("speaks for " + Text.count(count, "invented node")) {
      @Override
      public void open(Channel<M> link) {
        for (NodeId fake : fakes) {
          IdSet others = fakes.without(fake);
          Claim.Value value = coalition.value(others.union(world.faulty()), "from " + fake);
          Claim claim = coalition.asLie(new Claim(fake, 1, value, List.of()));
          for (int i = 0; i < Math.min(others.size(), world.k() + 1); i++) {
            coalition.tell(link, claim.withRelays(List.of(others.get(i))));
          }
          coalition.tell(link, claim);
        }
      }

      @Override
      public void send(Channel<M> link, M message) {
        coalition.rewrite(link, message, claim -> Ghost.naming(coalition, claim, fakes));
      }
    };
  }
}
