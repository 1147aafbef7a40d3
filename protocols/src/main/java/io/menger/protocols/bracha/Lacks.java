package io.menger.protocols.bracha;

import io.menger.api.Context;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.output.Delivery;
import io.menger.api.storage.Log;
import io.menger.api.storage.Storage;
import io.menger.protocols.reminder.Countdown;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * Keeps totality where votes hold digests. A faulty source may keep its payload from a correct
 * node, which then says that it lacks it. Some correct node echoed the digest, so it delivers the
 * payload, and then supplies it from its log.
 */
final class Lacks {
  /** A correct source's proposal is only late, and each answer is a whole broadcast. */
  private static final int REMINDERS_BEFORE_ASKING = 64;

  /** What is kept of one source's deliveries where no runtime keeps them. */
  private static final long WEIGHT_IN_MEMORY = 64 << 20;

  private static final Payload NOTHING = Payload.of("");

  private final Context<?> context;
  private final Storage storage;
  private final Consumer<Vote> cast;
  private final SortedMap<NodeId, Wait> waits = new TreeMap<>();

  /** For each voter and source, the last broadcast answered. A correct voter asks in order. */
  private final Map<List<NodeId>, Long> answered = new HashMap<>();

  private final Countdown tick;

  private record Wait(long sequence, int remindersLeft) {}

  Lacks(Context<?> context, Storage storage, Consumer<Vote> cast) {
    this.context = context;
    this.storage = storage;
    this.cast = cast;
    this.tick = new Countdown(context::remind);
  }

  /** Learns that a source's next broadcast is decided, and its payload is not here. */
  void lacking(NodeId source, long sequence) {
    Wait wait = waits.get(source);
    if (wait == null || wait.sequence() != sequence) {
      waits.put(source, new Wait(sequence, REMINDERS_BEFORE_ASKING));
    }
  }

  /** Learns that it has delivered or skipped all that it lacked of a source. */
  void satisfied(NodeId source) {
    waits.remove(source);
  }

  void flush() {
    if (waits.values().stream().anyMatch(wait -> wait.remindersLeft() > 0)) {
      tick.start(1, this::countWait);
    }
  }

  private void countWait() {
    waits.replaceAll(
        (source, wait) -> {
          if (wait.remindersLeft() == 1) {
            cast.accept(new Vote(Vote.Kind.LACK, source, wait.sequence(), NOTHING));
          }
          return new Wait(wait.sequence(), Math.max(0, wait.remindersLeft() - 1));
        });
  }

  /**
   * Keeps a payload that was just delivered, and supplies it if others have said that they lack it.
   */
  void delivered(Delivery delivery, IdSet lackedBy) {
    Log log = storage.deliveries(delivery.source());
    if (context.storedBroadcasts().isEmpty()) {
      log.skipTo(delivery.sequence() - 1);
      log.append(delivery.payload());
      while (log.weightAfter(0) > WEIGHT_IN_MEMORY) {
        log.dropUpTo(log.firstAfter(0));
      }
    }
    if (!lackedBy.without(context.id()).isEmpty()) {
      cast.accept(
          new Vote(Vote.Kind.SUPPLY, delivery.source(), delivery.sequence(), delivery.payload()));
    }
  }

  /** Answers a lack of what this node is past. */
  void answer(NodeId voter, Vote lack) {
    Log log = storage.deliveries(lack.source());
    List<NodeId> pair = List.of(voter, lack.source());
    long sequence = lack.sequence();
    if (!voter.equals(context.id())
        && sequence > answered.getOrDefault(pair, 0L)
        && sequence <= log.last()
        && log.firstAfter(sequence - 1) == sequence) {
      answered.put(pair, sequence);
      cast.accept(lack.as(Vote.Kind.SUPPLY, log.get(sequence)));
    }
  }
}
