package io.menger.adversaries;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.SeededRandom;
import io.menger.protocols.wire.Message;
import io.menger.protocols.wire.Message.Copy;
import java.util.ArrayList;
import java.util.List;

/**
 * Faulty nodes that fill each neighbour's budget with heavy copies about nodes that do not exist.
 */
public final class InventSources extends AimingAdversary {
  /** One more than a broadcast takes on trust, which makes the network start Explorer. */
  private static final int CROWD = 65;

  /** Creates the plugin. */
  public InventSources() {
    super(
        "invent-sources",
        Limits.NEIGHBOR_KIB,
        "Fills neighbor-kib with heavy copies about sources that do not exist.");
  }

  @Override
  Barrage draw(Aim aim) {
    SeededRandom dice = aim.dice();
    Dialect dialect = aim.dialect();
    boolean discovers = dialect.kind() == Dialect.Kind.NEIGHBORHOODS;
    boolean padded = dice.nextInt(3) == 0;
    boolean views = (dice.nextInt(3) > 0 || discovers) && dialect.takesNeighborhoods();
    boolean named = dice.nextBoolean() && views;
    boolean crowd = dice.nextInt(4) == 0 && !discovers;
    boolean longIds = dice.nextBoolean();
    JunkValues values = views ? JunkValues.ofNeighborhoods() : aim.junk();
    JunkValues junk = longIds ? values.onlySmall() : values;
    IdSet targets = aim.victims().someNeighbors(aim.ownDice(), 3);
    IdSet all = aim.victims().allNeighbors();
    return Barrage.once(
        "invents sources with %s %s in %s sets%s%s"
            .formatted(
                longIds ? "light" : "heavy",
                views ? "neighbourhoods" : "claims",
                longIds ? "heavy" : padded ? "padded" : "short",
                named ? ", and names them as its neighbours" : "",
                crowd ? ", after more light ones than are taken on trust" : ""),
        named ? all : targets,
        peer -> {
          // One plan for all links, so that the liar tells everybody the same neighbourhood.
          NodeId model = targets.isEmpty() ? peer : targets.get(0);
          long budget = aim.limits().neighborBytes(model);
          Ballast ballast = new Ballast(aim, junk, model, budget, padded);
          int wanted = ballast.slotsFor((named ? 2 : 1) * budget);
          List<NodeId> invented = InventedIds.range(CROWD, wanted);
          List<Message> lies = new ArrayList<>();
          if (named) {
            IdSet claimed = aim.victims().neighborsOf(aim.liar()).union(IdSet.copyOf(invented));
            lies.add(new Copy(aim.liar(), 1, claimed, IdSet.of()));
          }
          if (targets.contains(peer) || !all.contains(peer)) {
            for (NodeId stranger : InventedIds.range(0, crowd ? CROWD : 0)) {
              lies.add(new Copy(stranger, 1, aim.junk().small(0), IdSet.of()));
            }
            invented.forEach(source -> lies.addAll(ballast.copies(source, 1)));
          }
          return lies;
        });
  }
}
