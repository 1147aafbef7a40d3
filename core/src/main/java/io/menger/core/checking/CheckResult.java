package io.menger.core.checking;

import io.menger.api.IdSet;
import io.menger.api.internal.Text;
import io.menger.core.simulation.Verdict;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * What a {@link Check} found.
 *
 * @param placements each set of faulty nodes that was searched, up to the first that has a
 *     violation or, unless the nodes decide, is out of budget
 * @param sources the sources whose claims were searched; empty if all nodes' were
 * @param lies the most messages that the faulty nodes could send; 0 if no lie was on offer
 * @param counterexample the first violation
 * @param notTried what lies outside its bounds, in a phrase each
 */
public record CheckResult(
    List<Searched> placements,
    IdSet sources,
    int lies,
    Optional<Counterexample> counterexample,
    List<String> notTried) {
  /** Copies the lists. */
  public CheckResult {
    placements = List.copyOf(placements);
    notTried = List.copyOf(notTried);
  }

  /** Creates a result that does not say what was left out. */
  public CheckResult(
      List<Searched> placements, IdSet sources, int lies, Optional<Counterexample> counterexample) {
    this(placements, sources, lies, counterexample, List.of());
  }

  /** How a search ended, from best to worst. */
  public enum Ending {
    /** Every state within the bounds was visited, and every property holds. */
    EXHAUSTED,
    /** Every state was visited, but in none are the correct nodes quiet. */
    NEVER_QUIET,
    /** A violation was found that the same steps do not show in a whole simulated run. */
    UNCONFIRMED,
    /** The states were too many. */
    OUT_OF_BUDGET,
    /** A property is violated. */
    VIOLATED;

    /** Returns the words used in JSON and text. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }

  /**
   * The search of one placement.
   *
   * @param faulty the faulty nodes
   * @param ending how it ended
   * @param states the distinct states that it met
   * @param endStates those in which nothing is left to happen
   * @param detail the violation that it found, or nothing
   * @param inputVectors how many vectors of inputs it searched; 1 unless the nodes decide
   */
  public record Searched(
      IdSet faulty, Ending ending, long states, long endStates, String detail, int inputVectors) {
    /** Creates the search of one vector of inputs. */
    public Searched(IdSet faulty, Ending ending, long states, long endStates, String detail) {
      this(faulty, ending, states, endStates, detail, 1);
    }

    Searched followedBy(Searched next) {
      return new Searched(
          faulty,
          next.ending,
          states + next.states,
          endStates + next.endStates,
          next.detail,
          inputVectors + next.inputVectors);
    }
  }

  /** Returns the worst ending of any placement. */
  public Ending ending() {
    return placements.stream()
        .map(Searched::ending)
        .max(Comparator.naturalOrder())
        .orElse(Ending.EXHAUSTED);
  }

  /** Returns holds only if every placement was exhausted. */
  public Verdict.Status status() {
    return switch (ending()) {
      case EXHAUSTED -> Verdict.Status.HOLDS;
      case VIOLATED -> Verdict.Status.VIOLATED;
      default -> Verdict.Status.UNDECIDED;
    };
  }

  /** Returns the states of all placements together. */
  public long states() {
    return placements.stream().mapToLong(Searched::states).sum();
  }

  /**
   * Throws an {@link AssertionError} that tells the story, unless every placement was exhausted.
   */
  public void assertHolds() {
    if (status() != Verdict.Status.HOLDS) {
      throw new AssertionError(toString());
    }
  }

  @Override
  public String toString() {
    return ending()
        + " after "
        + Text.count(states(), "state")
        + counterexample.map(found -> ": " + found).orElse("");
  }
}
