package io.menger.storage;

import io.menger.api.BadInputException;
import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.api.ForwardingContext;
import io.menger.api.ForwardingProcess;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.Process;
import io.menger.api.Restart;
import io.menger.api.output.Acknowledgement;
import io.menger.api.output.Delivery;
import io.menger.api.output.Gap;
import io.menger.api.output.Output;
import io.menger.api.storage.Log;
import io.menger.api.storage.Storage;
import io.menger.support.Submissions;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Queue;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * A process with a disk under it. It gives the process its logs and what it had done before,
 * submits own broadcasts once they are stored, and feeds the application from the log. A real node
 * and a simulated one differ only in their {@link Disk} and their {@link Surroundings}.
 *
 * @param <M> the protocol's messages
 */
public final class DurableProcess<M> extends ForwardingProcess<M> {
  /** The parts of a node that may wait for a disk or an application. No call here may. */
  public interface Surroundings {
    /** Returns whether the application can take a delivery. If not, a turn follows once it can. */
    boolean hasRoom();

    /** Learns that the network has accepted own broadcasts up to this one. */
    default void accepted(long sequence) {}

    /** Ends a turn, after which the state file may forget own broadcasts up to this one. */
    void endTurn(long released);

    /** Runs a sync sooner or later, then finishes it between two steps, and gives a turn. */
    void begin(LogStore.Sync sync);
  }

  private final Recovery found;
  private final Surroundings surroundings;
  private final DeliveryReader reader;
  private final Restart restart;
  private final Log own;
  private final Queue<Payload> inputs;
  private final Process<M> process;
  private boolean acknowledges;
  private long released;
  private long weightSinceSync;

  /** Creates the process that the factory makes, in a context that has a disk as well. */
  public DurableProcess(
      Context<M> context,
      Function<Context<M>, Process<M>> factory,
      Recovery found,
      Surroundings surroundings) {
    this.found = found;
    this.surroundings = surroundings;
    this.reader = new DeliveryReader(context.id(), found, surroundings::hasRoom, context::output);
    this.own = found.logs().deliveries(context.id());
    this.inputs = new ArrayDeque<>(found.unreleased());
    // What a crash took from the log is output again, though the application has had it.
    Map<NodeId, Long> logged = new TreeMap<>(found.restart().delivered());
    logged.replaceAll((source, position) -> Math.min(position, reader.log(source).last()));
    this.restart = new Restart(found.restart().count(), found.restart().released(), logged);
    this.process = factory.apply(new WithDisk(context));
  }

  private final class WithDisk extends ForwardingContext<M> implements Storage {
    private final Context<M> node;

    WithDisk(Context<M> node) {
      super(node);
      this.node = node;
    }

    @Override
    public List<Channel<M>> channels() {
      return node.channels();
    }

    @Override
    public Restart restart() {
      return restart;
    }

    @Override
    public OptionalLong storedBroadcasts() {
      return OptionalLong.of(found.lastBroadcast());
    }

    @Override
    public Storage storage() {
      return this;
    }

    @Override
    public Log log(String name) {
      return name.startsWith(DELIVERIES)
          ? reader.log(NodeId.of(name.substring(DELIVERIES.length())))
          : found.logs().log(name);
    }

    @Override
    public List<String> names() {
      return found.logs().names();
    }

    @Override
    public void output(Output output) {
      if (output instanceof Delivery delivery) {
        reader.deliver(delivery);
        if (!acknowledges && delivery.source().equals(id())) {
          surroundings.accepted(delivery.sequence());
        }
      } else if (output instanceof Gap gap && gap.kind() == Gap.Kind.SKIPPED) {
        reader.skip(gap);
      } else {
        if (output instanceof Acknowledgement progress) {
          acknowledges = true;
          released = progress.released();
          surroundings.accepted(progress.accepted());
        }
        super.output(output);
      }
    }
  }

  /** Learns that a change is in the state file. A turn must follow. */
  public void stored(StateChange change) {
    for (Payload payload : change.payloads()) {
      inputs.add(payload);
      weightSinceSync += Log.ENTRY_WEIGHT + payload.size();
    }
    change.delivered().forEach(reader::handled);
  }

  /** Has a source's deliveries go on from this number, with a gap for any that are gone. */
  public void deliverFrom(NodeId source, long sequence) {
    reader.moveTo(source, sequence);
  }

  /**
   * Does what {@link #deliverFrom} does, if that broadcast is retained or is the next to come.
   *
   * @throws BadInputException if it is neither
   */
  public void replay(NodeId source, long sequence) {
    if (!found.logs().sources().contains(source)) {
      throw new BadInputException("this node has had no broadcast of " + source);
    }
    Log log = reader.log(source);
    if (sequence < 1 || log.firstAfter(sequence - 1) != sequence) {
      throw new BadInputException(
          "broadcast %s of %s is not retained. The log has %s to %s."
              .formatted(sequence, source, log.lastAbsent() + 1, log.last()));
    }
    reader.moveTo(source, sequence);
  }

  /** Returns whether stored broadcasts wait for the process to take them. */
  public boolean isPushingBack() {
    return !inputs.isEmpty();
  }

  /** Returns how many deliveries wait in the log for the application, counting skipped ones. */
  public long owedDeliveries() {
    return reader.owed();
  }

  @Override
  public boolean submit(Payload payload) {
    throw new UnsupportedOperationException("a broadcast must be stored first: use stored");
  }

  @Override
  public boolean flush() {
    Submissions.offer(inputs, process);
    boolean again = process.flush();
    again |= Submissions.offer(inputs, process);
    reader.catchUp();
    if (released > own.synced() && weightSinceSync >= found.policy().unsyncedWeight()) {
      weightSinceSync = 0;
      own.sync();
    }
    surroundings.endTurn(Math.min(released, own.synced()));
    found.logs().nextSync().ifPresent(surroundings::begin);
    return again;
  }

  @Override
  protected Process<?> inner() {
    return process;
  }

  @Override
  protected void receive(Channel<M> from, M message, boolean broadcast) {
    pass(process, from, message, broadcast);
  }

  @Override
  public void linkUp(Channel<M> channel) {
    process.linkUp(channel);
  }

  @Override
  public void linkDown(Channel<M> channel) {
    process.linkDown(channel);
  }
}
