package io.menger.adversaries;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Protocol;
import io.menger.api.internal.Text;
import io.menger.protocols.wire.Gone;
import io.menger.protocols.wire.Message;
import io.menger.protocols.wire.Message.Copy;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Faulty nodes that say, again and again, that ever more broadcasts are gone. */
public final class CryGone extends AimingAdversary {
  private static final int MOST_NOTICES = 100;
  private static final int MOST_OWN_GAPS = 30_000;
  private static final int OWN_GAPS_PER_TURN = 100;

  /** Creates the plugin. */
  public CryGone() {
    super("cry-gone", Limits.WINDOW, "Says again and again that ever more broadcasts are gone.");
  }

  @Override
  public Optional<String> objection(Protocol<?> protocol) {
    return Dialect.of(protocol).hasNotices()
        ? super.objection(protocol)
        : Optional.of("it knows only the built-in notices, on links whose ends are named.");
  }

  @Override
  Barrage draw(Aim aim) {
    return aim.dice().nextInt(3) == 0 ? ofItsOwn(aim) : ofAnother(aim);
  }

  /** Waits for each notice to spread, since a relay would replace it with the next one. */
  private static Barrage ofAnother(Aim aim) {
    long ahead = aim.dice().pick(List.of(0L, 0L, 999L, 1L << 40));
    int mostIds = aim.dice().pick(List.of(0, 0, 1, 3));
    int count = aim.effort().afford(aim.effort().choose(4, 16, MOST_NOTICES));
    return new Barrage(
        "sends at least %s, from %s, %s"
            .formatted(
                Text.count(count, "rising false notice"),
                ahead == 0 ? "the next broadcast" : "far ahead",
                mostIds == 0 ? "as its own word" : "with varying sets"),
        aim.victims().someNeighbors(aim.ownDice(), 2),
        count,
        true,
        (peer, index) -> {
          NodeId source = aim.progress().busySource();
          long upTo = aim.progress().next(source) + ahead + index;
          List<NodeId> relays = new ArrayList<>();
          for (int i = aim.ownDice().nextInt(mostIds + 1); i > 0; i--) {
            relays.add(
                aim.ownDice().nextBoolean()
                    ? aim.victims().behind(source, aim.ownDice())
                    : InventedIds.get(aim.ownDice().nextInt(2 * mostIds)));
          }
          return List.of(
              relays.isEmpty()
                  ? new Message.Missing(source, upTo)
                  : Gone.upTo(source, upTo, IdSet.copyOf(relays)));
        });
  }

  /** A source is believed about its own broadcasts, so each of these makes a gap in every log. */
  private static Barrage ofItsOwn(Aim aim) {
    boolean interleaved = aim.dice().nextBoolean();
    int count = aim.effort().afford(MOST_OWN_GAPS);
    int perTurn = Math.min(count, aim.dice().pick(List.of(1, OWN_GAPS_PER_TURN)));
    int turns = count / perTurn;
    return new Barrage(
        "says %s that more of its own broadcasts are gone%s"
            .formatted(
                Text.count((long) turns * perTurn, "time"),
                interleaved ? ", and broadcasts in between" : ""),
        aim.victims().allNeighbors(),
        turns,
        false,
        (peer, turn) -> {
          List<Message> lies = new ArrayList<>();
          for (int i = turn * perTurn; i < (turn + 1) * perTurn; i++) {
            lies.add(new Message.Missing(aim.liar(), 2L * i + 1));
            if (interleaved) {
              lies.add(new Copy(aim.liar(), 2L * i + 2, aim.junk().small(i), IdSet.of()));
            }
          }
          return lies;
        });
  }
}
