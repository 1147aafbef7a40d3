package io.menger.adversaries;

import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.SeededRandom;
import io.menger.core.ports.Ports;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** On some occasions drops, delays or alters a message, or sends an altered one besides. */
final class Mutation<M> extends Tactic<M> {
  /** A lie can draw an answer that draws another lie, so their number is capped in untimed runs. */
  private static final int MAX_LIES = 500;

  private static final List<Double> RATES = List.of(0.1, 0.25, 0.5, 0.5, 1.0);
  private static final int LONGEST_DELAY = 4;

  private final Context<M> node;
  private final Mutator<M> mutator;
  private final Style style;
  private final boolean hasTimers;
  private final List<Late<M>> late = new ArrayList<>();
  private int lies;
  private long turns;

  private enum Fault {
    SMALL("changes slightly"),
    LARGE("changes wildly"),
    BOTH("adds a changed copy to"),
    LATER("later sends a changed copy of"),
    DROP("drops"),
    DELAY("delays");

    private final String words;

    Fault(String words) {
      this.words = words;
    }
  }

  private record Late<M>(long turn, Channel<M> link, M message) {}

  /**
   * How one liar lies throughout a run.
   *
   * @param victim the only node lied to, since a lie to all is often just another consistent run
   */
  private record Style(
      Occasions occasions, @Nullable NodeId victim, double rate, List<Fault> faults) {
    static Style draw(IdSet correct, SeededRandom random) {
      Occasions occasions = Occasions.draw(random);
      NodeId victim = correct.isEmpty() || random.nextInt(3) > 0 ? null : random.pick(correct);
      double rate = victim != null && random.nextBoolean() ? 1 : random.pick(RATES);
      List<Fault> faults = random.shuffled(List.of(Fault.values()));
      return new Style(occasions, victim, rate, faults.subList(0, 1 + random.nextInt(3)));
    }

    String describe() {
      return faults.stream().map(fault -> fault.words).collect(Collectors.joining(" or "))
          + " "
          + Math.round(100 * rate)
          + "% of its messages"
          + (victim == null ? "" : " to " + victim);
    }
  }

  Mutation(Coalition<M> coalition, Context<M> node, SeededRandom random) {
    this(coalition, node, Style.draw(node.neighbors().minus(coalition.world().faulty()), random));
  }

  private Mutation(Coalition<M> coalition, Context<M> node, Style style) {
    super(style.describe());
    this.node = node;
    this.mutator = new Mutator<>(coalition, node);
    this.style = style;
    this.hasTimers = coalition.world().protocol().timing().hasTimers();
  }

  @Override
  public void hear(Channel<M> link, M message) {
    mutator.remember(message);
  }

  @Override
  public void overhear(M message) {
    mutator.remember(message);
  }

  @Override
  public void send(Channel<M> link, M message) {
    mutator.remember(message);
    SeededRandom dice = style.occasions.dice(link.peer(), message);
    if (dice.nextDouble() >= style.rate
        || (style.victim != null && !style.victim.equals(link.peer()))
        || Ports.isIntroduction(message)
        || (!hasTimers && lies++ >= MAX_LIES)) {
      link.send(message);
      return;
    }
    switch (dice.pick(style.faults)) {
      case SMALL -> link.send(mutator.altered(message, false, dice).orElse(message));
      case LARGE -> link.send(mutator.altered(message, true, dice).orElse(message));
      case BOTH -> {
        List<M> both = new ArrayList<>(List.of(message));
        mutator.altered(message, false, dice).ifPresent(both::add);
        dice.shuffled(both).forEach(link::send);
      }
      case LATER -> {
        link.send(message);
        mutator.altered(message, false, dice).ifPresent(other -> delay(link, other, dice));
      }
      case DELAY -> delay(link, message, dice);
      case DROP -> {}
    }
  }

  private void delay(Channel<M> link, M message, SeededRandom dice) {
    int ticks = 1 + dice.nextInt(1 + dice.nextInt(LONGEST_DELAY));
    if (hasTimers) {
      node.after(ticks, () -> link.send(message));
    } else {
      late.add(new Late<>(turns + (long) ticks * LONGEST_DELAY, link, message));
    }
  }

  @Override
  public boolean turn(List<Channel<M>> links) {
    turns++;
    late.stream().filter(one -> one.turn() == turns).forEach(one -> one.link().send(one.message()));
    late.removeIf(one -> one.turn() == turns);
    return !late.isEmpty();
  }
}
