package io.menger.protocols.bracha;

import static java.util.Objects.requireNonNull;

import io.menger.api.BadInputException;
import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.api.NestedContext;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.Process;
import io.menger.api.Protocol;
import io.menger.api.output.Delivery;
import io.menger.api.output.Gap;
import io.menger.api.output.Output;
import io.menger.core.internal.Inputs;
import java.util.ArrayDeque;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.TreeMap;

/**
 * Runs a {@link Tally} over any reliable broadcast, which carries its proposals and votes.
 *
 * @param <M> the messages of the broadcast below
 */
final class Bracha<M> implements Process<M> {

  private final Context<M> context;
  private final NestedContext<M, M> nested;
  private final Process<M> below;
  private final Queue<Payload> outgoing = new ArrayDeque<>();
  private final Tally tally;
  private long proposed;

  Bracha(Context<M> context, Protocol<M> broadcast) {
    this.context = context;
    this.tally = new Tally(context, vote -> outgoing.add(vote.toPayload()));
    this.nested = new Below();
    this.below = broadcast.newProcess(nested);
  }

  private final class Below extends NestedContext<M, M> {
    Below() {
      super(context, Channel::send);
    }

    @Override
    public void output(Output output) {
      if (output instanceof Delivery delivery) {
        carried(delivery.source(), delivery.payload());
      } else if (output instanceof Gap gap && gap.kind() == Gap.Kind.SKIPPED) {
        // What was skipped is that node's votes, whose numbers are not those of its broadcasts.
        context.output(
            new Gap(Gap.Kind.WITHHELD, gap.neighbor(), gap.source(), gap.first(), gap.last()));
        tally.lostTrackOf(gap.source());
      }
    }
  }

  private void carried(NodeId sender, Payload bytes) {
    if (Vote.isProposal(bytes)) {
      tally.propose(sender, Vote.unwrapProposal(bytes));
    } else {
      Vote.parse(bytes).ifPresent(vote -> tally.count(sender, vote));
    }
  }

  @Override
  public void start() {
    context.channels().forEach(nested::open);
    below.start();
  }

  @Override
  public boolean submit(Payload payload) {
    if (payload.size() > Vote.MAX_PAYLOAD_BYTES) {
      throw new BadInputException(
          "bracha carries at most " + Vote.MAX_PAYLOAD_BYTES + " bytes a payload");
    }
    if (proposed - tally.delivered(context.id()) >= Tally.WINDOW) {
      return false;
    }
    proposed++;
    outgoing.add(Vote.proposal(payload));
    return true;
  }

  @Override
  public void receive(Channel<M> from, M message) {
    below.receive(requireNonNull(nested.inner(from)), message);
  }

  @Override
  public boolean flush() {
    Inputs.offer(outgoing, below);
    boolean again = below.flush();
    // Its turn may have opened the window.
    return Inputs.offer(outgoing, below) || again;
  }

  @Override
  public void linkUp(Channel<M> channel) {
    below.linkUp(nested.open(channel));
  }

  @Override
  public void linkDown(Channel<M> channel) {
    nested.close(channel).ifPresent(below::linkDown);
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
