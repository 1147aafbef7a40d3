package io.menger.cli.net;

import io.menger.api.BadInputException;
import io.menger.api.NodeId;
import io.menger.api.output.Lag;
import io.menger.transport.Node;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What an operator tells a running daemon to do about one node.
 *
 * @param upTo the last broadcast to skip; with 0, the daemon skips the least that ends the stall
 */
record Order(int format, @Nullable Verb verb, @Nullable String subject, long upTo) {
  private static final int FORMAT = 1;

  enum Verb {
    SKIP,
    PARDON
  }

  static Order skip(String source, long upTo) {
    return new Order(FORMAT, Verb.SKIP, source, upTo);
  }

  static Order pardon(String node) {
    return new Order(FORMAT, Verb.PARDON, node, 0);
  }

  /** Carries it out, and returns what was done. */
  String obey(Node<?> node) {
    if (format != FORMAT || verb == null || subject == null) {
      throw new BadInputException("the node cannot read that order: use the same release for both");
    }
    NodeId id = NodeId.of(subject);
    return switch (verb) {
      case SKIP -> skipAt(node, id);
      case PARDON -> {
        node.pardon(id);
        yield "Node " + node.id() + " has dropped its evidence against " + id + ".";
      }
    };
  }

  private String skipAt(Node<?> node, NodeId source) {
    Optional<Lag> lag = node.lags().stream().filter(one -> one.source().equals(source)).findAny();
    long position = lag.map(Lag::position).orElse(0L);
    long last = upTo > 0 ? upTo : leastThatHelps(source, lag);
    if (last <= position) {
      throw new BadInputException(
          "the node is at broadcast " + position + " of " + source + " already");
    }
    node.skip(source, last);
    return "Skipped what was missing of broadcasts %s to %s of %s."
        .formatted(position + 1, last, source);
  }

  /** Returns how far to skip. A liar may say that anything is gone, so it stops at what exists. */
  private static long leastThatHelps(NodeId source, Optional<Lag> lag) {
    return lag.filter(one -> one.behind() > 0 && one.goneUpTo() > one.position())
        .map(one -> Math.min(one.goneUpTo(), one.position() + one.behind()))
        .orElseThrow(
            () ->
                new BadInputException(
                    "the node waits for no broadcast of "
                        + source
                        + " that is said to be gone. To skip anyway, give --to."));
  }
}
