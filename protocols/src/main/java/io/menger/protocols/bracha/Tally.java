package io.menger.protocols.bracha;

import io.menger.api.Context;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.output.Delivery;
import io.menger.api.output.Gap;
import io.menger.core.internal.Text;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Bracha's rules, for every source: echo a proposal; be ready on more than (n+k)/2 echoes or k+1
 * readies; deliver on 2k+1 readies.
 */
final class Tally {
  /** How many of a source's broadcasts may be proposed, or echoed, and not yet delivered. */
  static final int WINDOW = 8;

  /** Votes further than this past a source's last delivery are dropped. */
  private static final int HORIZON = 4096;

  /** So are a voter's, once its votes on undecided broadcasts weigh this much. */
  private static final long BYTES_PER_VOTER = 32 << 20;

  private static final int BYTES_PER_VOTE = 128;

  private final Context<?> context;
  private final IdSet roster;
  private final Consumer<Vote> cast;
  private final Map<NodeId, Proposer> proposers = new HashMap<>();
  private final Map<NodeId, Long> weights = new HashMap<>();

  private static final class Proposer {
    final Map<Long, Ballot> ballots = new HashMap<>();
    final Set<NodeId> reportedVoters = new HashSet<>();
    final Queue<Vote> unechoed = new ArrayDeque<>();
    long unechoedBytes;
    boolean deaf;
    long proposed;
    long delivered;
  }

  Tally(Context<?> context, Consumer<Vote> cast) {
    this.context = context;
    this.roster = context.roster();
    this.cast = cast;
  }

  long delivered(NodeId source) {
    return proposer(source).delivered;
  }

  private Proposer proposer(NodeId source) {
    return proposers.computeIfAbsent(source, any -> new Proposer());
  }

  void propose(NodeId source, Payload payload) {
    Proposer proposer = proposer(source);
    if (proposer.deaf) {
      return;
    }
    long sequence = ++proposer.proposed;
    long weight = (long) BYTES_PER_VOTE + payload.size();
    if (sequence - proposer.delivered > HORIZON
        || proposer.unechoedBytes + weight > BYTES_PER_VOTER) {
      reportLoss(proposer, context.id(), source, sequence);
      return;
    }
    proposer.unechoed.add(new Vote(false, source, sequence, payload));
    proposer.unechoedBytes += weight;
    echoWhatIsDue(proposer);
  }

  /** Echoing only within the window keeps a faulty source from filling correct voters' budgets. */
  private void echoWhatIsDue(Proposer proposer) {
    while (!proposer.unechoed.isEmpty()
        && proposer.unechoed.element().sequence() - proposer.delivered <= WINDOW) {
      Vote echo = proposer.unechoed.remove();
      proposer.unechoedBytes -= BYTES_PER_VOTE + echo.payload().size();
      cast.accept(echo);
    }
  }

  /** Proposals are numbered by their order, so after a gap this node can no longer echo them. */
  void lostTrackOf(NodeId source) {
    proposer(source).deaf = true;
  }

  void count(NodeId voter, Vote vote) {
    if (!roster.contains(vote.source()) || vote.sequence() <= delivered(vote.source())) {
      return;
    }
    Proposer proposer = proposer(vote.source());
    long distance = vote.sequence() - proposer.delivered;
    if (distance > HORIZON || (distance > 1 && weights.getOrDefault(voter, 0L) > BYTES_PER_VOTER)) {
      reportLoss(proposer, voter, vote.source(), vote.sequence());
      return;
    }
    Ballot ballot = proposer.ballots.computeIfAbsent(vote.sequence(), any -> new Ballot());
    int votes = ballot.count(voter, vote);
    if (votes == 0) {
      return;
    }
    weigh(voter, vote.payload(), 1);
    int k = context.k();
    if (!ballot.votedReady && (vote.isReady() ? votes > k : 2 * votes > roster.size() + k)) {
      ballot.votedReady = true;
      cast.accept(new Vote(true, vote.source(), vote.sequence(), vote.payload()));
    }
    if (vote.isReady() && votes > 2 * k) {
      ballot.decided = vote.payload();
      deliverWhatIsDue(vote.source(), proposer);
    }
  }

  private void deliverWhatIsDue(NodeId source, Proposer proposer) {
    Ballot due = proposer.ballots.get(proposer.delivered + 1);
    while (due != null && due.decided != null) {
      proposer.ballots.remove(++proposer.delivered);
      context.output(new Delivery(source, proposer.delivered, due.decided));
      due.forEachVote((voter, payload) -> weigh(voter, payload, -1));
      due = proposer.ballots.get(proposer.delivered + 1);
    }
    echoWhatIsDue(proposer);
  }

  private void weigh(NodeId voter, Payload payload, int sign) {
    weights.merge(voter, (long) sign * (BYTES_PER_VOTE + payload.size()), Long::sum);
  }

  private void reportLoss(Proposer proposer, NodeId voter, NodeId source, long sequence) {
    if (proposer.reportedVoters.add(voter)) {
      context.output(new Gap(Gap.Kind.WITHHELD, voter, source, sequence, sequence));
    }
  }

  long weight() {
    return weights.values().stream().mapToLong(Long::longValue).sum();
  }

  String explain(NodeId source) {
    Proposer proposer = proposers.getOrDefault(source, new Proposer());
    Ballot due = proposer.ballots.get(proposer.delivered + 1);
    String delivered = "It has delivered " + Text.count(proposer.delivered, "broadcast") + ".";
    return due == null ? delivered : delivered + " For the next it has " + due + ".";
  }
}
