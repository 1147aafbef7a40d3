package io.menger.protocols.composed;

import static java.util.Objects.requireNonNull;

import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.api.ForwardingProcess;
import io.menger.api.NestedContext;
import io.menger.api.Process;
import io.menger.api.Protocol;
import io.menger.api.output.Alarm;
import io.menger.api.output.Output;
import io.menger.api.output.View;
import io.menger.protocols.detector.TupleBudget;
import io.menger.protocols.explorer.Explorer;
import io.menger.protocols.relay.Caps;
import io.menger.protocols.relay.Witness;
import io.menger.protocols.wire.Message;
import org.jspecify.annotations.Nullable;

/** Runs Detector until it raises an alarm or a message of Explorer's arrives, and then Explorer. */
final class Composed extends ForwardingProcess<Message> {
  private final Context<Message> context;
  private final boolean versioned;
  private final Witness witness;
  private final Watched watched;
  private Process<Message> current;
  private transient @Nullable TupleBudget tuples;
  private boolean alarmed;
  private boolean switched;

  /** Detector's context, which notices its alarm. */
  private final class Watched extends NestedContext<Message, Message> {
    Watched() {
      super(context, Channel::send);
    }

    @Override
    public void output(Output output) {
      alarmed |= output instanceof Alarm;
      super.output(output);
    }
  }

  Composed(
      Context<Message> context, Protocol<Message> detector, boolean versioned, Witness witness) {
    this.context = context;
    this.witness = witness;
    this.versioned = versioned;
    this.tuples = new TupleBudget(context);
    this.watched = new Watched();
    context.channels().forEach(watched::open);
    this.current = detector.newProcess(watched);
  }

  @Override
  protected Process<?> inner() {
    return current;
  }

  @Override
  protected void receive(Channel<Message> from, Message message, boolean broadcast) {
    if (!switched && Explorer.handles(message)) {
      watched.output(new Alarm("switch", from.peer()));
      switchIfAlarmed();
    } else if (tuples != null && message instanceof Message.Tuple tuple && !tuples.admits(tuple)) {
      watched.output(new Alarm(Message.Reason.TOO_MANY_NODES.toString(), tuple.source()));
      switchIfAlarmed();
    }
    if (switched) {
      pass(current, from, message, broadcast);
    } else {
      pass(current, requireNonNull(watched.inner(from)), message, broadcast);
      switchIfAlarmed();
    }
  }

  @Override
  public boolean flush() {
    boolean again = current.flush();
    return switchIfAlarmed() || again;
  }

  private boolean switchIfAlarmed() {
    if (switched || !alarmed) {
      return false;
    }
    switched = true;
    tuples = null;
    // What Detector gathered may be a liar's, so none of it carries over.
    context.publish(() -> View.EMPTY);
    current =
        Explorer.create(
            context, Caps.of(context.settings()), versioned, witness, /* newSources= */ null);
    current.start();
    return true;
  }

  @Override
  public void linkUp(Channel<Message> channel) {
    current.linkUp(switched ? channel : watched.open(channel));
  }

  @Override
  public void linkDown(Channel<Message> channel) {
    current.linkDown(switched ? channel : watched.close(channel).orElseThrow());
  }
}
