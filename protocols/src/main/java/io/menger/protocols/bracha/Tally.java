package io.menger.protocols.bracha;

import io.menger.api.Context;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.internal.Text;
import io.menger.api.output.Delivery;
import io.menger.api.output.Gap;
import io.menger.protocols.wire.Digests;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Queue;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Bracha's rules, for every source: echo a proposal; be ready on more than (n+k)/2 echoes or k+1
 * readies; deliver on 2k+1 readies. Only a voter's first vote of each kind counts, so one that is
 * cast again after a restart does no harm. With {@link Lacks}, echoes and readies hold digests.
 */
final class Tally {
  /** How many of a source's broadcasts may be proposed, or echoed, and not yet delivered. */
  static final int WINDOW = 8;

  /**
   * A vote further than this past a source's last delivery must wait, with all its voter says
   * later.
   */
  private static final int HORIZON = 4096;

  /**
   * So must one beyond the window, once its voter's votes on undecided broadcasts weigh this much.
   */
  private static final long BYTES_PER_VOTER = 32 << 20;

  private static final int BYTES_PER_VOTE = 128;

  private final Context<?> context;
  private final IdSet roster;
  private final Consumer<Vote> cast;
  private final @Nullable Lacks lacks;
  private final SortedMap<NodeId, Proposer> proposers = new TreeMap<>();
  private final Map<NodeId, Long> weights = new HashMap<>();

  /** One source's broadcasts that are under way. */
  static final class Proposer {
    final NavigableMap<Long, Ballot> ballots = new TreeMap<>();
    final Queue<Vote> unechoed = new ArrayDeque<>();
    private long unechoedBytes;

    /** Proposals are numbered by their order, so after a gap this node can no longer echo them. */
    boolean deaf;

    long proposed;
    long delivered;
  }

  Tally(Context<?> context, Consumer<Vote> cast, @Nullable Lacks lacks) {
    this.lacks = lacks;
    this.context = context;
    this.roster = context.roster();
    this.cast = cast;
    roster.forEach(this::proposer);
  }

  Proposer proposer(NodeId source) {
    return proposers.computeIfAbsent(source, any -> new Proposer());
  }

  /** Takes in a source's next proposal, or returns false if it must wait. */
  boolean propose(NodeId source, Payload payload) {
    Proposer proposer = proposer(source);
    if (proposer.proposed - proposer.delivered >= HORIZON
        || proposer.unechoedBytes + BYTES_PER_VOTE + payload.size() > BYTES_PER_VOTER) {
      return proposer.deaf;
    }
    if (!proposer.deaf) {
      echoWhenDue(new Vote(Vote.Kind.ECHO, source, ++proposer.proposed, payload));
    }
    return true;
  }

  void echoWhenDue(Vote echo) {
    Proposer proposer = proposer(echo.source());
    proposer.unechoed.add(echo);
    proposer.unechoedBytes += BYTES_PER_VOTE + echo.payload().size();
    echoWhatIsDue(proposer);
  }

  /** Echoing only within the window keeps a faulty source from filling correct voters' budgets. */
  private void echoWhatIsDue(Proposer proposer) {
    while (!proposer.unechoed.isEmpty()
        && proposer.unechoed.element().sequence() - proposer.delivered <= WINDOW) {
      Vote echo = proposer.unechoed.remove();
      proposer.unechoedBytes -= BYTES_PER_VOTE + echo.payload().size();
      if (lacks == null) {
        cast.accept(echo);
      } else {
        cast.accept(echo.as(Vote.Kind.ECHO, Digests.of(List.of(echo.payload()))));
        // As a vote, the payload is weighed, stored and let go with the others.
        count(context.id(), echo.as(Vote.Kind.SUPPLY, echo.payload()));
      }
    }
  }

  /** Returns whether a vote can be counted now. */
  boolean hasRoom(NodeId voter, Vote vote) {
    long distance =
        roster.contains(vote.source()) ? vote.sequence() - proposer(vote.source()).delivered : 0;
    return distance <= WINDOW
        || (distance <= HORIZON && weights.getOrDefault(voter, 0L) <= BYTES_PER_VOTER);
  }

  void count(NodeId voter, Vote vote) {
    boolean isReady = vote.kind() == Vote.Kind.READY;
    boolean isEcho = vote.kind() == Vote.Kind.ECHO;
    if (!roster.contains(vote.source()) || (lacks == null && !isReady && !isEcho)) {
      return;
    }
    Proposer proposer = proposer(vote.source());
    if (vote.sequence() <= proposer.delivered) {
      if (lacks != null && vote.kind() == Vote.Kind.LACK) {
        lacks.answer(voter, vote);
      }
      return;
    }
    Ballot ballot = proposer.ballots.computeIfAbsent(vote.sequence(), any -> new Ballot());
    int votes = ballot.count(voter, vote);
    if (votes == 0) {
      return;
    }
    weigh(voter, vote.payload(), 1);
    int k = context.k();
    if (!ballot.votedReady && (isReady ? votes > k : isEcho && 2 * votes > roster.size() + k)) {
      ballot.votedReady = true;
      cast.accept(vote.as(Vote.Kind.READY, vote.payload()));
    }
    if (isReady && votes > 2 * k) {
      ballot.decided = vote.payload();
    }
    if (ballot.decided != null) {
      deliverWhatIsDue(vote.source(), proposer);
    }
  }

  private void deliverWhatIsDue(NodeId source, Proposer proposer) {
    Ballot due = proposer.ballots.get(proposer.delivered + 1);
    while (due != null && due.decided != null) {
      Payload payload = lacks == null ? due.decided : due.supplied(due.decided);
      if (payload == null) {
        break;
      }
      Delivery delivery = new Delivery(source, proposer.delivered + 1, payload);
      context.output(delivery);
      if (lacks != null) {
        lacks.delivered(delivery, due.voters(Vote.Kind.LACK));
      }
      closeUpTo(proposer, proposer.delivered + 1);
      due = proposer.ballots.get(proposer.delivered + 1);
    }
    if (lacks != null && due != null && due.decided != null) {
      lacks.lacking(source, proposer.delivered + 1);
    } else if (lacks != null) {
      lacks.satisfied(source);
    }
    echoWhatIsDue(proposer);
  }

  private void closeUpTo(Proposer proposer, long sequence) {
    Map<Long, Ballot> closed = proposer.ballots.headMap(sequence, true);
    closed
        .values()
        .forEach(ballot -> ballot.forEachVote((voter, vote) -> weigh(voter, vote.payload(), -1)));
    closed.clear();
    proposer.delivered = sequence;
  }

  /** Gives up a source's broadcasts up to this one. */
  void skip(NodeId source, long upTo) {
    Proposer proposer = proposer(source);
    if (upTo > proposer.delivered) {
      context.output(new Gap(Gap.Kind.SKIPPED, context.id(), source, proposer.delivered + 1, upTo));
      closeUpTo(proposer, upTo);
      deliverWhatIsDue(source, proposer);
    }
  }

  private void weigh(NodeId voter, Payload payload, int sign) {
    weights.merge(voter, (long) sign * (BYTES_PER_VOTE + payload.size()), Long::sum);
  }

  long weight() {
    return weights.values().stream().mapToLong(Long::longValue).sum();
  }

  /** Returns the last broadcast of a source that all correct nodes are bound to deliver. */
  long lastCertain(NodeId source) {
    Proposer proposer = proposer(source);
    return proposer.ballots.descendingMap().entrySet().stream()
        .filter(entry -> entry.getValue().decided != null)
        .mapToLong(Map.Entry::getKey)
        .findFirst()
        .orElse(proposer.delivered);
  }

  /** Returns the members that are not ready for a source's next broadcast. */
  IdSet notReady(NodeId source) {
    Ballot due = proposer(source).ballots.get(proposer(source).delivered + 1);
    return due == null ? roster : roster.minus(due.voters(Vote.Kind.READY));
  }

  String explain(NodeId source) {
    Proposer proposer = proposers.getOrDefault(source, new Proposer());
    Ballot due = proposer.ballots.get(proposer.delivered + 1);
    String delivered = "It has delivered " + Text.count(proposer.delivered, "broadcast") + ".";
    return due == null ? delivered : delivered + " For the next it has " + due + ".";
  }
}
