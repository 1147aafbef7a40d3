package io.menger.protocols.detector;

import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.output.Alarm;
import io.menger.protocols.wire.Message;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The sending that both Detectors do: pass a tuple on, and raise an alarm once. */
final class TupleFlood {
  private final Context<Message> context;
  private Message.@Nullable Alert alert;

  TupleFlood(Context<Message> context) {
    this.context = context;
  }

  /** Sends a message to every neighbour but the one that it came from, who has it. */
  void passOn(Channel<Message> from, Message message) {
    List<Channel<Message>> channels = context.channels();
    for (int i = 0; i < channels.size(); i++) {
      if (!channels.get(i).peer().equals(from.peer())) {
        channels.get(i).send(message);
      }
    }
  }

  void alarm(Message.Reason reason, NodeId subject) {
    alert = new Message.Alert(reason, subject);
    context.output(new Alarm(reason.toString(), subject));
    context.sendToAll(alert);
  }

  /** Joins in if the message is an alarm, and returns whether the process still runs. */
  boolean goesOnAfter(Message message) {
    if (alert == null && message instanceof Message.Alert heard) {
      alarm(heard.reason(), heard.subject());
    }
    return alert == null;
  }

  boolean hasStopped() {
    return alert != null;
  }

  /** Returns the alarm raised, after which the process has stopped. */
  Optional<Message> alert() {
    return Optional.ofNullable(alert);
  }

  Optional<String> explain(Optional<IdSet> tuple) {
    String held =
        tuple.map(named -> "It holds the neighbours " + named + ".").orElse("It holds no tuple.");
    return Optional.of(alert == null ? held : held + " It has stopped on an " + alert + ".");
  }
}
