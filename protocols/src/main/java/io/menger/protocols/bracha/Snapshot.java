package io.menger.protocols.bracha;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.codec.Decoder;
import io.menger.api.codec.Encoder;
import io.menger.api.codec.MalformedMessageException;
import io.menger.api.storage.Log;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A tally at one moment, as entries of a log: each member's counters, the open votes and the
 * proposals not yet echoed, and last an entry that says where it began. With what was carried
 * since, it is all that a restart needs.
 *
 * @param read how far each member's carried broadcasts had been counted
 * @param sent how many this node had of its own
 * @param proposed how many of those were proposals
 */
record Snapshot(SortedMap<NodeId, Long> read, long sent, long proposed) {
  private static final Snapshot NONE = new Snapshot(new TreeMap<>(), 0, 0);

  // No vote begins with these.
  private static final int MEMBER = 3;
  private static final int VOTER = 4;
  private static final int UNECHOED = 5;
  private static final int END = 6;

  List<Payload> entries(IdSet members, Tally tally) {
    List<Payload> entries = new ArrayList<>();
    for (NodeId member : members) {
      Tally.Proposer proposer = tally.proposer(member);
      Encoder counters =
          new Encoder()
              .writeNumber(MEMBER)
              .writeId(member)
              .writeNumber(read.getOrDefault(member, 0L));
      counters
          .writeNumber(proposer.proposed)
          .writeNumber(proposer.delivered)
          .writeNumber(proposer.deaf ? 1 : 0);
      entries.add(Payload.of(counters.asBuffer()));
      for (Ballot ballot : proposer.ballots.values()) {
        ballot.forEachVote(
            (voter, vote) -> add(entries, new Encoder().writeNumber(VOTER).writeId(voter), vote));
      }
      proposer.unechoed.forEach(echo -> add(entries, new Encoder().writeNumber(UNECHOED), echo));
    }
    Encoder end = new Encoder().writeNumber(END).writeNumber(entries.size());
    entries.add(Payload.of(end.writeNumber(sent).writeNumber(proposed).asBuffer()));
    return entries;
  }

  /** A vote may fill an entry, so what it is goes into the one before. */
  private static void add(List<Payload> entries, Encoder label, Vote vote) {
    entries.add(Payload.of(label.asBuffer()));
    entries.add(vote.toPayload());
  }

  /** Puts the last whole snapshot of a log into an empty tally, and returns it. */
  static Snapshot restore(Log log, Tally tally) {
    try {
      for (long last = log.last(); last > log.lastAbsent(); last--) {
        Decoder in = new Decoder(log.get(last).asBuffer());
        if (in.readNumber() == END) {
          long first = last - in.readNumber();
          return new Snapshot(restore(log, first, last, tally), in.readNumber(), in.readNumber());
        }
      }
      return NONE;
    } catch (MalformedMessageException e) {
      throw new IllegalStateException("a snapshot of the tally is malformed", e);
    }
  }

  private static SortedMap<NodeId, Long> restore(Log log, long first, long end, Tally tally)
      throws MalformedMessageException {
    SortedMap<NodeId, Long> read = new TreeMap<>();
    long next = first;
    while (next < end) {
      Decoder in = new Decoder(log.get(next++).asBuffer());
      long kind = in.readNumber();
      if (kind == MEMBER) {
        NodeId member = in.readId();
        read.put(member, in.readNumber());
        Tally.Proposer proposer = tally.proposer(member);
        proposer.proposed = in.readNumber();
        proposer.delivered = in.readNumber();
        proposer.deaf = in.readNumber() == 1;
      } else if (kind == VOTER) {
        tally.count(in.readId(), Vote.parse(log.get(next++)).orElseThrow());
      } else {
        tally.echoWhenDue(Vote.parse(log.get(next++)).orElseThrow());
      }
    }
    return read;
  }
}
