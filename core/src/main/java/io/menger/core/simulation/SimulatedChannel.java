package io.menger.core.simulation;

import static java.util.Objects.requireNonNull;

import io.menger.api.Channel;
import io.menger.api.NodeId;
import io.menger.api.codec.Codec;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One direction of one link: a ring of messages, each with the round in which it arrives. */
final class SimulatedChannel<M> implements Step, Channel<M> {
  private final SharedState<M> shared;
  private final SimulatedNode<M> sender;
  private final SimulatedNode<M> receiver;
  private final Codec<M> codec;
  private final int index;
  private final boolean fromFaulty;
  private final boolean betweenCorrect;
  private SimulatedChannel<M> reverse = this;
  private @Nullable Object[] messages = new Object[4];
  private int[] rounds = new int[4];
  private int head;
  private int size;
  private boolean down;

  SimulatedChannel(
      SharedState<M> shared, SimulatedNode<M> sender, SimulatedNode<M> receiver, Codec<M> codec) {
    this.index = shared.newIndex();
    this.fromFaulty = sender.isFromFaulty();
    this.shared = shared;
    this.sender = sender;
    this.receiver = receiver;
    this.codec = codec;
    this.betweenCorrect = !sender.isFromFaulty() && !receiver.isFromFaulty();
  }

  void pairWith(SimulatedChannel<M> other) {
    reverse = other;
    other.reverse = this;
  }

  void cut() {
    down = true;
    if (betweenCorrect) {
      shared.correctMessagesGone(size);
    }
    size = 0;
    Arrays.fill(messages, null);
  }

  @Override
  public void send(M message) {
    requireNonNull(message, "a message must not be null");
    if (down) {
      return;
    }
    if (!isFromFaulty()) {
      shared.messages++;
      shared.bytes += codec.measure(message);
      shared.attack.overhear(sender.id(), receiver.id(), message);
    } else if (shared.silenced || !shared.lieFilter.passes(sender.id(), receiver.id(), message)) {
      return;
    }
    boolean accepted = shared.policy.accepts(size);
    if (shared.observer != null) {
      shared.observer.onSend(sender.id(), receiver.id(), message, !accepted);
    }
    if (accepted) {
      enqueue(message);
    }
  }

  private void enqueue(M message) {
    if (size == messages.length) {
      grow();
    }
    int tail = at(size++);
    messages[tail] = message;
    rounds[tail] = sender.round + 1;
    if (betweenCorrect) {
      shared.correctMessageSent();
    }
    if (shared.clock == null) {
      shared.schedule(this);
    } else {
      shared.clock.sent(this);
    }
  }

  boolean isBetweenCorrect() {
    return betweenCorrect;
  }

  int size() {
    return size;
  }

  @Nullable Object oldest() {
    return messages[head];
  }

  /** Brings what a delivery needs into the cache. The result only keeps the reads alive. */
  int readAhead() {
    return rounds[head] + receiver.round + (receiver.process() instanceof Record ? 1 : 0);
  }

  int indexOf(M message) {
    for (int position = 0; position < size; position++) {
      if (message.equals(messages[at(position)])) {
        return position;
      }
    }
    return -1;
  }

  private int at(int position) {
    return (head + position) & (messages.length - 1);
  }

  /** Doubles the full ring by moving its wrapped part to just after the old end. */
  private void grow() {
    messages = Arrays.copyOf(messages, 2 * size);
    rounds = Arrays.copyOf(rounds, 2 * size);
    System.arraycopy(messages, 0, messages, size, head);
    System.arraycopy(rounds, 0, rounds, size, head);
    Arrays.fill(messages, 0, head, null);
  }

  @Override
  @SuppressWarnings("unchecked") // Only send fills the ring.
  public boolean take() {
    if (down || (shared.silenced && isFromFaulty())) {
      return false;
    }
    int position = shared.policy.select(size);
    if (position != 0) {
      moveToFront(Objects.checkIndex(position, size));
    }
    M message = (M) requireNonNull(messages[head]);
    int round = rounds[head];
    messages[head] = null;
    head = at(1);
    size--;
    if (shared.clock != null) {
      shared.clock.arrived(this);
    }
    if (betweenCorrect) {
      shared.rounds = Math.max(shared.rounds, round);
      shared.correctMessagesGone(1);
    }
    if (shared.observer != null) {
      shared.observer.onDelivery(sender.id(), receiver.id(), message, position);
    }
    receiver.receive(reverse, message, round);
    return true;
  }

  private void moveToFront(int position) {
    Object message = messages[at(position)];
    int round = rounds[at(position)];
    for (int i = position; i > 0; i--) {
      messages[at(i)] = messages[at(i - 1)];
      rounds[at(i)] = rounds[at(i - 1)];
    }
    messages[head] = message;
    rounds[head] = round;
  }

  @Override
  public NodeId peer() {
    return receiver.id();
  }

  @Override
  public NodeId from() {
    return sender.id();
  }

  @Override
  public NodeId to() {
    return receiver.id();
  }

  @Override
  public int index() {
    return index;
  }

  @Override
  public boolean isTurn() {
    return false;
  }

  @Override
  public boolean isFromFaulty() {
    return fromFaulty;
  }
}
