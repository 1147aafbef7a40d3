package io.menger.api;

import io.menger.api.codec.Codec;
import io.menger.api.output.Output;
import io.menger.api.output.View;
import io.menger.api.storage.Storage;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Supplier;

/**
 * All that a process can see and do. It never shows the graph or the time.
 *
 * @param <M> the protocol's messages
 */
public interface Context<M> {
  /** Returns this node's id. */
  NodeId id();

  /** Returns the most nodes that may be faulty. */
  int k();

  /**
   * Returns the channels of the links that are up now, one per neighbour, in a repeatable order.
   */
  List<Channel<M>> channels();

  /** Returns the user's settings. */
  Settings settings();

  /** Returns this node's own random source. */
  SeededRandom random();

  /** Hands a result to the application, and to the properties. */
  void output(Output output);

  /**
   * Says that this node's view of the topology has changed. The runtime calls the supplier between
   * steps, and only if somebody looks, so calling this often costs nothing.
   */
  void publish(Supplier<View> view);

  /**
   * Returns every member's id if the user configured a roster, and otherwise the empty set. If a
   * real node's roster changes, all its links come up anew.
   */
  default IdSet roster() {
    return IdSet.of();
  }

  /**
   * Returns how many links this node has but cannot use now: ports whose neighbour has not given
   * its name, and configured connections that are down.
   */
  default int pendingLinks() {
    return 0;
  }

  /**
   * Returns the configured neighbours whose links are down. They count as {@link #pendingLinks}.
   */
  default IdSet pendingNeighbors() {
    return IdSet.of();
  }

  /**
   * Returns this node's logs. Ask once, and keep them: where nothing can restart, each call gives
   * new ones in memory.
   */
  default Storage storage() {
    Storage fresh = Storage.inMemory();
    restart().begin(fresh, id());
    return fresh;
  }

  /**
   * Returns how many own broadcasts were in stable storage when this process began, or nothing if
   * the runtime has no such storage.
   */
  default OptionalLong storedBroadcasts() {
    return OptionalLong.empty();
  }

  /** Returns what this node had done before its last crash. */
  default Restart restart() {
    return Restart.NONE;
  }

  /** Returns false if each neighbour's id is only what it calls itself, as on unnamed ports. */
  default boolean knowsTrueNames() {
    return true;
  }

  /** Returns the ids of the neighbours now. */
  default IdSet neighbors() {
    return IdSet.copyOf(channels().stream().map(Channel::peer).toList());
  }

  /**
   * Returns this node's input: one of {@link Protocol#inputs()}.
   *
   * @throws BadInputException unless the protocol's goal is a decision
   */
  default String input() {
    throw new BadInputException("a node has an input only if its protocol's goal is DECISION");
  }

  /**
   * Sets a timer. Its action is called like a method of the process, as the tick so many after this
   * one begins, and a turn follows. A timer cannot be cancelled: let the action look at the state.
   *
   * @param ticks at least 1
   * @throws BadInputException unless the protocol's {@link Protocol#timing()} has timers
   */
  default void after(int ticks, Runnable action) {
    throw new BadInputException(
        "an asynchronous protocol has no timers: declare another model in Protocol.timing()");
  }

  /**
   * Calls an action a little later, like a method of the process, and a turn follows: after about 2
   * ms on a real node, and at its next turn in a run or a check. That may be before any message has
   * moved, so even an asynchronous protocol may use it, but only its speed may depend on it.
   */
  default void remind(Runnable action) {
    throw new UnsupportedOperationException("this runtime has no reminders");
  }

  /**
   * Signs a plain value, of the kinds that {@link Codec#derived} takes. No liar can sign for a
   * correct node. It stands in for real signatures in simulations, checks and clusters.
   *
   * @throws BadInputException on an embedded node or a daemon
   */
  default <T> Signed<T> sign(T value) {
    throw onlyInExperiments("ideal signatures");
  }

  /** Returns whether the node that is named {@linkplain #sign signed} that very value. */
  default boolean verify(Signed<?> signed) {
    throw onlyInExperiments("ideal signatures");
  }

  /**
   * Tosses the common coin of this name: every correct node gets a source of the same numbers. A
   * liar that asks before any correct node has gets unrelated ones.
   *
   * @throws BadInputException on an embedded node or a daemon
   */
  default SeededRandom coin(String name) {
    throw onlyInExperiments("common coins");
  }

  private static BadInputException onlyInExperiments(String what) {
    return new BadInputException(what + " exist only in simulations, checks and clusters");
  }

  /** Sends a message to every neighbour. */
  default void sendToAll(M message) {
    List<Channel<M>> channels = channels();
    for (int i = 0; i < channels.size(); i++) {
      channels.get(i).send(message);
    }
  }
}
