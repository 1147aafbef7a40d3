package io.menger.api;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The context of a process that runs inside another: a layer of a stack, or an adversary's puppet.
 * The inner process sees only the links that were opened for it, and its messages go through a
 * function of the outer one's. All else passes through; a subclass overrides what it wants to see
 * or change, such as {@link #output}.
 *
 * @param <O> the outer process's messages
 * @param <I> the inner process's messages
 */
public class NestedContext<O, I> extends ForwardingContext<I> {
  private final BiConsumer<Channel<O>, I> sender;
  private final List<Channel<I>> channels = new ArrayList<>();
  private final List<Channel<I>> readOnlyChannels = Collections.unmodifiableList(channels);
  private final Map<NodeId, Channel<I>> byOuterPeer = new HashMap<>();

  /**
   * Creates a context with no links yet.
   *
   * @param sender gets each message that the inner process sends, with the outer channel for it
   */
  public NestedContext(Context<O> outer, BiConsumer<Channel<O>, I> sender) {
    super(outer);
    this.sender = sender;
  }

  /** Shows a link to the inner process, and returns its channel there. */
  public final Channel<I> open(Channel<O> link) {
    return open(link, link.peer());
  }

  /** Shows a link to the inner process as leading to this name, and returns its channel there. */
  public final Channel<I> open(Channel<O> link, NodeId name) {
    Channel<I> channel = new Inner<>(link, name, sender);
    channels.add(channel);
    byOuterPeer.put(link.peer(), channel);
    return channel;
  }

  /** Returns the inner channel of a link, or null if it is not open. */
  public final @Nullable Channel<I> inner(Channel<O> link) {
    return byOuterPeer.get(link.peer());
  }

  /** Hides a link from the inner process, and returns its channel there if it was open. */
  public final Optional<Channel<I>> close(Channel<O> link) {
    Optional<Channel<I>> channel = Optional.ofNullable(byOuterPeer.remove(link.peer()));
    channel.ifPresent(channels::remove);
    return channel;
  }

  private record Inner<O, I>(Channel<O> link, NodeId peer, BiConsumer<Channel<O>, I> sender)
      implements Channel<I> {
    @Override
    public void send(I message) {
      sender.accept(link, message);
    }

    @Override
    public boolean isCongested() {
      return link.isCongested();
    }
  }

  @Override
  public final List<Channel<I>> channels() {
    return readOnlyChannels;
  }
}
