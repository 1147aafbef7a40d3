package io.menger.api.output;

import io.menger.api.IdSet;
import io.menger.api.Setting;
import java.util.ArrayList;
import java.util.List;

/**
 * A change in whom a node holds to be faulty.
 *
 * @param kind what it has found
 * @param nodes whom that concerns
 * @param evidence why, in words
 */
public record Blame(Kind kind, IdSet nodes, String evidence) implements Output {
  /** A protocol that can name liars lists this. Runs that turn it on are judged for accuracy. */
  public static final Setting<Boolean> SETTING =
      Setting.flag("blame", false, "name liars and then ignore them; on by default at real nodes");

  /** The kinds of finding. */
  public enum Kind {
    /** This one node is faulty, and is ignored from now on. */
    NAMED,
    /** One of these few is faulty, and the evidence does not say which. */
    SUSPECTED,
    /** The operator has had all evidence against this one node dropped. */
    PARDONED,
    /** No k nodes explain the evidence, so more are faulty. Nobody else will be named. */
    TOO_MANY
  }

  /** Takes one node's findings in order, and returns those that no later finding has replaced. */
  public static List<Blame> standing(List<Blame> findings) {
    List<Blame> standing = new ArrayList<>();
    for (Blame next : findings) {
      standing.removeIf(next::overtakes);
      if (next.kind != Kind.PARDONED) {
        standing.add(next);
      }
    }
    return List.copyOf(standing);
  }

  private boolean overtakes(Blame earlier) {
    if (earlier.kind == Kind.TOO_MANY) {
      return kind == Kind.TOO_MANY || kind == Kind.PARDONED;
    }
    return kind != Kind.TOO_MANY && nodes.isSubsetOf(earlier.nodes);
  }

  /** Returns the nodes that one node's findings, given in order, leave named. */
  public static IdSet named(List<Blame> findings) {
    return standing(findings).stream()
        .filter(finding -> finding.kind == Kind.NAMED)
        .map(Blame::nodes)
        .reduce(IdSet.of(), IdSet::union);
  }

  /** Returns the finding without its evidence, such as "names 7". */
  public String summary() {
    return switch (kind) {
      case NAMED -> "names " + nodes.get(0);
      case SUSPECTED -> "suspects one of " + nodes;
      case PARDONED -> "pardons " + nodes.get(0);
      case TOO_MANY -> "finds more than k nodes faulty";
    };
  }

  @Override
  public String toString() {
    return summary() + ": " + evidence;
  }
}
