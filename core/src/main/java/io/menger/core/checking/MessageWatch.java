package io.menger.core.checking;

import io.menger.api.NodeId;
import io.menger.core.internal.search.Fingerprint;
import io.menger.core.internal.trace.EncodedMessage;
import io.menger.core.scenario.Setup;
import io.menger.core.simulation.Observer;
import io.menger.core.simulation.Simulation;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds a message that is mutated after it was sent, by comparing its fingerprints. */
final class MessageWatch<M> implements Observer<M> {
  private final IdentityHashMap<M, Snapshot<M>> byMessage = new IdentityHashMap<>();
  private final List<Snapshot<M>> inOrder = new ArrayList<>();
  private @Nullable String breach;

  private record Snapshot<M>(M message, NodeId sender, Fingerprint content, String text) {}

  /** Runs a setup, and describes the first message that changed after it was sent. */
  static <M> Optional<String> changedMessage(Setup<M> setup) {
    MessageWatch<M> watch = new MessageWatch<>();
    Simulation.of(setup).observer(watch).build().run();
    watch.inOrder.forEach(sent -> watch.compare(sent, "by the end of the run"));
    return Optional.ofNullable(watch.breach);
  }

  @Override
  public void onSend(NodeId from, NodeId to, M message, boolean lost) {
    Snapshot<M> earlier = byMessage.get(message);
    if (earlier != null) {
      compare(earlier, "when node " + from + " sent it again");
      return;
    }
    Snapshot<M> sent =
        new Snapshot<>(message, from, Fingerprint.of(message), EncodedMessage.textOf(message));
    byMessage.put(message, sent);
    inOrder.add(sent);
  }

  @Override
  public void onDelivery(NodeId from, NodeId to, M message, int position) {
    compare(Objects.requireNonNull(byMessage.get(message)), "when it reached node " + to);
  }

  private void compare(Snapshot<M> sent, String when) {
    if (breach == null && !Fingerprint.of(sent.message()).equals(sent.content())) {
      breach =
          "a message changed after it was sent: node %s sent \"%s\", and %s it was \"%s\""
              .formatted(sent.sender(), sent.text(), when, EncodedMessage.textOf(sent.message()));
    }
  }
}
