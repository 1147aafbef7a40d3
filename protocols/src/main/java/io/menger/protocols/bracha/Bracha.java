package io.menger.protocols.bracha;

import static java.util.Objects.requireNonNull;

import io.menger.api.BadInputException;
import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.api.ForwardingProcess;
import io.menger.api.IdSet;
import io.menger.api.NestedContext;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.Process;
import io.menger.api.Protocol;
import io.menger.api.Restart;
import io.menger.api.output.Acknowledgement;
import io.menger.api.output.Blame;
import io.menger.api.output.Delivery;
import io.menger.api.output.Gap;
import io.menger.api.output.Lag;
import io.menger.api.output.Mistake;
import io.menger.api.output.Output;
import io.menger.api.storage.Log;
import io.menger.api.storage.Storage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Runs a {@link Tally} over a broadcast that keeps a log, which carries its proposals and votes.
 * What this node says is synced before it is sent, so that no restart makes it say two things under
 * one number. What the others say is counted from the log, so that none of it need be dropped.
 *
 * @param <M> the messages of the broadcast below
 */
final class Bracha<M> extends ForwardingProcess<M> {
  private final Context<M> context;
  private final boolean durable;
  private final Storage storage;
  private final Storage carried;
  private final Log outgoing;
  private final Tally tally;
  private final @Nullable Lacks lacks;
  private final Snapshots snapshots;
  private final NestedContext<M, M> nested;
  private final Process<M> below;
  private final SortedMap<NodeId, Long> read;

  /** The members whose carried broadcasts are not all counted. */
  private final SortedSet<NodeId> unread = new TreeSet<>();

  private long handedDown;
  private long releasedBelow;
  private long proposed;
  private long submitted;
  private long acknowledged = -1;

  Bracha(Context<M> context, Protocol<M> broadcast, boolean byDigest) {
    this.context = context;
    this.durable = context.storedBroadcasts().isPresent();
    this.storage = context.storage();
    this.carried = new CarriedStorage(storage, this::doneWith);
    Log said = storage.log("outgoing");
    long stored = said.last();
    this.outgoing = said;
    this.handedDown = said.lastAbsent();
    Consumer<Vote> cast = vote -> said.append(vote.toPayload());
    this.lacks = byDigest ? new Lacks(context, storage, cast) : null;
    this.tally = new Tally(context, cast, lacks);
    this.snapshots = new Snapshots(storage.log("tally"), tally);
    this.read = new TreeMap<>(snapshots.safe().read());
    this.submitted = context.restart().released();
    if (snapshots.safe().sent() < handedDown || carried.deliveries(context.id()).last() > stored) {
      throw new BadInputException(
          "its log is damaged, and with it the record of what it has voted: give the node a new id and a new state file");
    }
    this.proposed =
        snapshots.safe().proposed()
            + LongStream.rangeClosed(snapshots.safe().sent() + 1, stored)
                .mapToObj(said::get)
                .filter(Vote::isProposal)
                .count();
    if (proposed > context.storedBroadcasts().orElse(proposed)) {
      throw new BadInputException(
          "its state file is older than its log: put the right one back, or give the node a new id and a new state file");
    }
    this.nested = new Below(new Restart(context.restart().count(), handedDown, Map.of()), stored);
    this.below = broadcast.newProcess(nested);
    unread.addAll(carried.sources());
  }

  private long doneWith(NodeId member) {
    return (durable ? snapshots.safe().read() : read).getOrDefault(member, 0L);
  }

  private final class Below extends NestedContext<M, M> {
    private final Restart restart;
    private final long stored;

    Below(Restart restart, long stored) {
      super(context, Channel::send);
      this.restart = restart;
      this.stored = stored;
    }

    @Override
    public Restart restart() {
      return restart;
    }

    @Override
    public OptionalLong storedBroadcasts() {
      return durable ? OptionalLong.of(stored) : OptionalLong.empty();
    }

    @Override
    public Storage storage() {
      return carried;
    }

    @Override
    public void output(Output output) {
      if (output instanceof Delivery delivery) {
        boolean next = delivery.sequence() == read.getOrDefault(delivery.source(), 0L) + 1;
        if (!next || !count(delivery.source(), delivery.payload())) {
          unread.add(delivery.source());
        }
      } else if (output instanceof Gap gap && gap.kind() == Gap.Kind.SKIPPED) {
        unread.add(gap.source());
      } else if (output instanceof Acknowledgement progress) {
        releasedBelow = progress.released();
      } else if (output instanceof Mistake || output instanceof Blame) {
        super.output(output);
      }
    }
  }

  /** Counts a member's next carried broadcast, or returns false if it must wait. */
  private boolean count(NodeId sender, Payload bytes) {
    Optional<Vote> vote = Vote.parse(bytes);
    if (Vote.isProposal(bytes)
        ? !tally.propose(sender, Vote.unwrapProposal(bytes))
        : vote.isPresent() && !tally.hasRoom(sender, vote.get())) {
      return false;
    }
    vote.ifPresent(cast -> tally.count(sender, cast));
    read.merge(sender, 1L, Long::sum);
    snapshots.counted(bytes);
    return true;
  }

  /** Counts from a member's log until it must wait, and returns whether that got anywhere. */
  private boolean countFromLog(NodeId member) {
    Log log = carried.deliveries(member);
    long before = read.getOrDefault(member, 0L);
    for (long last = before; last < log.last(); last = read.getOrDefault(member, 0L)) {
      long next = log.firstAfter(last);
      if (next > last + 1) {
        // What is gone is that node's votes, whose numbers are not those of its broadcasts.
        context.output(new Gap(Gap.Kind.WITHHELD, context.id(), member, last + 1, next - 1));
        tally.proposer(member).deaf = true;
        read.put(member, next - 1);
      } else if (!count(member, log.get(next))) {
        return last > before;
      }
    }
    unread.remove(member);
    return true;
  }

  @Override
  public void start() {
    context.channels().forEach(nested::open);
    acknowledge();
    below.start();
  }

  @Override
  public boolean submit(Payload payload) {
    if (payload.size() > Vote.MAX_PAYLOAD_BYTES) {
      throw new BadInputException(
          "bracha carries at most " + Vote.MAX_PAYLOAD_BYTES + " bytes a payload");
    }
    // After a restart, what it is given first may have been proposed already.
    if (submitted == proposed) {
      if (proposed - tally.proposer(context.id()).delivered >= Tally.WINDOW) {
        return false;
      }
      proposed++;
      outgoing.append(Vote.proposal(payload));
    }
    submitted++;
    return true;
  }

  @Override
  protected Process<?> inner() {
    return below;
  }

  @Override
  protected void receive(Channel<M> from, M message, boolean broadcast) {
    pass(below, requireNonNull(nested.inner(from)), message, broadcast);
  }

  @Override
  public boolean flush() {
    handDown();
    boolean again = below.flush();
    // Its turn may have opened the window.
    again |= handDown();
    for (NodeId member : List.copyOf(unread)) {
      again |= countFromLog(member);
    }
    if (lacks != null) {
      lacks.flush();
    }
    outgoing.sync();
    acknowledge();
    tidy();
    return again;
  }

  private boolean handDown() {
    long before = handedDown;
    while (handedDown < outgoing.synced() && below.submit(outgoing.get(handedDown + 1))) {
      handedDown++;
    }
    return handedDown > before;
  }

  /** A broadcast counts as accepted once this node has delivered it, since all others then will. */
  private void acknowledge() {
    long delivered = Math.max(tally.proposer(context.id()).delivered, context.restart().released());
    if (durable && delivered > acknowledged) {
      acknowledged = delivered;
      context.output(new Acknowledgement(delivered, delivered));
    }
  }

  private void tidy() {
    if (!durable) {
      outgoing.dropUpTo(handedDown);
      return;
    }
    Log own = carried.deliveries(context.id());
    if (snapshots.isDue()) {
      Snapshot now = new Snapshot(new TreeMap<>(read), outgoing.last(), proposed);
      List<Log> reliedOn = new ArrayList<>(List.of(outgoing));
      storage.sources().forEach(source -> reliedOn.add(storage.deliveries(source)));
      snapshots.begin(now, now.entries(context.roster(), tally), reliedOn);
      own.sync();
    }
    snapshots.flush();
    outgoing.dropUpTo(Math.min(snapshots.safe().sent(), Math.min(releasedBelow, own.synced())));
  }

  @Override
  public void linkUp(Channel<M> channel) {
    below.linkUp(nested.open(channel));
  }

  @Override
  public void linkDown(Channel<M> channel) {
    nested.close(channel).ifPresent(below::linkDown);
  }

  private Optional<Lag> undecidedBelow(NodeId member) {
    return below.lags().stream()
        .filter(
            lag ->
                lag.source().equals(member) && lag.behind() > 0 && lag.goneUpTo() > lag.position())
        .findAny();
  }

  /** If it is the member's votes that are stalled, they are skipped, and no broadcast is. */
  @Override
  public void skip(NodeId source, long upTo) {
    if (!context.roster().contains(source) || source.equals(context.id())) {
      throw new BadInputException("only another member's broadcasts can be skipped");
    }
    undecidedBelow(source)
        .ifPresentOrElse(
            lag -> below.skip(source, Math.min(lag.goneUpTo(), lag.position() + lag.behind())),
            () -> tally.skip(source, upTo));
  }

  @Override
  public List<Lag> lags() {
    Map<NodeId, Lag> undecided = new HashMap<>();
    below.lags().stream()
        .filter(lag -> lag.behind() > 0 && lag.goneUpTo() > lag.position())
        .forEach(lag -> undecided.put(lag.source(), lag));
    boolean lostVotes = context.roster().stream().anyMatch(member -> tally.proposer(member).deaf);
    List<Lag> lags = new ArrayList<>();
    for (NodeId member : context.roster()) {
      long position = tally.proposer(member).delivered;
      long known =
          member.equals(context.id()) ? Math.max(position, proposed) : tally.lastCertain(member);
      Lag votes = undecided.get(member);
      if (votes != null) {
        lags.add(
            new Lag(
                member, position, Math.max(1, known - position), votes.waitingFor(), position + 1));
      } else if (known > position) {
        lags.add(
            new Lag(
                member,
                position,
                known - position,
                tally.notReady(member),
                lostVotes ? position + 1 : position));
      } else if (position > 0) {
        lags.add(new Lag(member, position, 0, IdSet.of(), position));
      }
    }
    return lags;
  }

  @Override
  public Optional<String> explain(NodeId source) {
    return Optional.of(tally.explain(source));
  }

  @Override
  public Map<String, Long> gauges() {
    Map<String, Long> gauges = new TreeMap<>(below.gauges());
    gauges.put("vote-bytes", tally.weight());
    return gauges;
  }
}
