package io.menger.transport.internal.node;

import static java.util.Objects.requireNonNull;

import io.menger.api.NodeId;
import io.menger.api.output.Blame;
import io.menger.api.output.Delivery;
import io.menger.api.output.Gap;
import io.menger.api.output.Lag;
import io.menger.api.output.Mistake;
import io.menger.transport.internal.BackgroundLogger;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.event.Level;

/** A node's log lines and counts of trouble. Others' text is escaped, and cannot fill a disk. */
final class NodeLogger {
  private static final int LINES_PER_PERIOD = 50;
  private static final long PERIOD_NANOS = TimeUnit.SECONDS.toNanos(10);
  private static final int MAX_LINE_CHARS = 500;

  /** What can happen again and again. Each has its own allowance of lines. */
  private enum Trouble {
    LINKS_MADE,
    LINKS_LOST,
    CONNECTIONS_FAILED,
    GAP_WARNINGS,
    GAPS_SKIPPED,
    STALLS,
    LIMIT_WARNINGS,
    MISTAKES,
    SUSPICIONS,
    PAYLOADS_UNREADABLE,
    LISTENER_ERRORS
  }

  private static final class Tally {
    long total;
    long periodStart = System.nanoTime();
    Set<String> linesInPeriod = new HashSet<>();
  }

  private final NodeId self;
  private final Map<Trouble, Tally> tallies = new EnumMap<>(Trouble.class);

  NodeLogger(NodeId self) {
    this.self = self;
    Arrays.stream(Trouble.values()).forEach(trouble -> tallies.put(trouble, new Tally()));
  }

  void linkUp(NodeId neighbor) {
    note(Trouble.LINKS_MADE, Level.INFO, "link to " + neighbor + " is up");
  }

  void linkDown(NodeId neighbor, String reason) {
    note(Trouble.LINKS_LOST, Level.WARN, "link to " + neighbor + " is down: " + reason);
  }

  void refused(String who, String reason) {
    note(Trouble.CONNECTIONS_FAILED, Level.WARN, "no link with " + who + ": " + reason);
  }

  void gap(Gap gap) {
    String what = "broadcasts " + gap.first() + " to " + gap.last() + " of " + gap.source();
    switch (gap.kind()) {
      case SKIPPED -> note(Trouble.GAPS_SKIPPED, Level.ERROR, what + " are lost to this node");
      case SKIPPED_BY_BASE ->
          note(
              Trouble.GAPS_SKIPPED,
              Level.ERROR,
              what + " in the protocol's base are lost to this node");
      case WITHHELD ->
          note(Trouble.GAP_WARNINGS, Level.WARN, gap.neighbor() + " says it no longer has " + what);
      case NEIGHBOR_BEHIND ->
          note(
              Trouble.GAP_WARNINGS,
              Level.WARN,
              gap.neighbor() + " lags too far to be sent " + what);
    }
  }

  void stalled(Lag lag) {
    note(
        Trouble.STALLS,
        Level.WARN,
        "source %s is stalled at %s, waiting for %s"
            .formatted(lag.source(), lag.position(), lag.waitingFor()));
  }

  void limitInTheWay(String setting) {
    note(
        Trouble.LIMIT_WARNINGS,
        Level.WARN,
        "the limit %s has been in the way for %s seconds: raise it if deliveries or discovery stall"
            .formatted(setting, StallWatch.SECONDS));
  }

  /** Logs a mistake and returns true, but the same one at most once in ten seconds. */
  boolean mistake(Mistake mistake) {
    return note(Trouble.MISTAKES, Level.ERROR, mistake.description());
  }

  /** Suspicions are rate-limited, since they can be many. A named liar is always logged. */
  void blame(Blame finding) {
    switch (finding.kind()) {
      case SUSPECTED -> note(Trouble.SUSPICIONS, Level.WARN, finding.toString());
      case PARDONED -> write(Level.INFO, finding.summary(), null);
      case NAMED, TOO_MANY -> write(Level.ERROR, finding.toString(), null);
    }
  }

  void unreadable(Delivery delivery, Exception refusal) {
    String what = "broadcast " + delivery.sequence() + " of " + delivery.source();
    note(Trouble.PAYLOADS_UNREADABLE, Level.WARN, "the codec refused " + what + ": " + refusal);
  }

  void listenerThrew(Throwable failure) {
    note(Trouble.LISTENER_ERRORS, Level.ERROR, "the listener threw " + failure, failure);
  }

  private boolean note(Trouble trouble, Level level, String text) {
    return note(trouble, level, text, null);
  }

  private boolean note(Trouble trouble, Level level, String text, @Nullable Throwable cause) {
    String line = text.length() > MAX_LINE_CHARS ? text.substring(0, MAX_LINE_CHARS) + "..." : text;
    boolean news = count(trouble, line);
    if (news) {
      write(level, line, cause);
    }
    return news;
  }

  /** Counts a trouble, and returns whether to log it. Only link changes may repeat a line. */
  private synchronized boolean count(Trouble trouble, String line) {
    Tally tally = requireNonNull(tallies.get(trouble));
    tally.total++;
    if (System.nanoTime() - tally.periodStart > PERIOD_NANOS) {
      tally.periodStart = System.nanoTime();
      tally.linesInPeriod.clear();
    }
    boolean repeatable = trouble == Trouble.LINKS_MADE || trouble == Trouble.LINKS_LOST;
    return tally.linesInPeriod.size() < LINES_PER_PERIOD
        && tally.linesInPeriod.add(repeatable ? Long.toString(tally.total) : line);
  }

  void write(Level level, String text, @Nullable Throwable cause) {
    BackgroundLogger.write(level, "node " + self + ": " + text, cause);
  }

  synchronized void addCounts(Map<String, Long> metrics) {
    metrics.put("log-lines-dropped-total", BackgroundLogger.dropped());
    tallies.forEach(
        (trouble, tally) ->
            metrics.put(
                trouble.name().toLowerCase(Locale.ROOT).replace('_', '-') + "-total", tally.total));
  }
}
