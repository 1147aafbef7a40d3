package io.menger.core.versioning;

import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.api.ForwardingProcess;
import io.menger.api.IdSet;
import io.menger.api.Process;
import org.jspecify.annotations.Nullable;

/**
 * Announces this node's neighbourhood under a new version number whenever it changes, through a
 * carrier that spreads announcements. Changes between two turns share one version.
 *
 * <p>Versions are 63-bit and never wrap or repeat: the upper bits count the node's restarts, and
 * the lower 32 the versions since.
 *
 * @param <M> the carrier's messages
 */
public final class VersionLayer<M> extends ForwardingProcess<M> {
  private static final long VERSIONS_PER_LIFE = 1L << 32;

  /**
   * A process that spreads announcements. On {@link #linkUp} it must send the new neighbour the
   * latest that it holds about every node, since messages on a link that went down are lost.
   *
   * @param <M> its messages
   */
  public interface Carrier<M> extends Process<M> {
    /** Spreads this node's own announcement. Each has a higher version than the one before. */
    void announce(Announcement own);
  }

  private final Context<M> context;
  private final Carrier<M> carrier;
  private final int leastNeighbors;
  private final long firstVersion;
  private @Nullable Announcement latest;
  private boolean linksChanged = true;

  /**
   * Puts the layer over a carrier.
   *
   * @param leastNeighbors how many neighbours the node must know before its first announcement
   */
  public VersionLayer(Context<M> context, Carrier<M> carrier, int leastNeighbors) {
    this.context = context;
    this.carrier = carrier;
    this.leastNeighbors = leastNeighbors;
    this.firstVersion = Math.multiplyExact(context.restart().count(), VERSIONS_PER_LIFE) + 1;
  }

  @Override
  public void start() {
    carrier.start();
    announceChange();
  }

  @Override
  public boolean flush() {
    announceChange();
    return carrier.flush();
  }

  private void announceChange() {
    int pending = context.pendingLinks();
    if (!linksChanged && (latest == null || latest.pendingLinks() == pending)) {
      return;
    }
    linksChanged = false;
    IdSet neighbors = context.neighbors();
    if (latest == null) {
      if (neighbors.size() >= leastNeighbors || (pending == 0 && !neighbors.isEmpty())) {
        announce(new Announcement(firstVersion, neighbors, pending));
      }
    } else if (!latest.neighbors().equals(neighbors) || latest.pendingLinks() != pending) {
      announce(new Announcement(latest.version() + 1, neighbors, pending));
    }
  }

  private void announce(Announcement next) {
    if (next.version() - firstVersion >= VERSIONS_PER_LIFE - 1) {
      throw new IllegalStateException("this node has used up its versions; restart it");
    }
    latest = next;
    carrier.announce(next);
  }

  @Override
  protected Process<?> inner() {
    return carrier;
  }

  @Override
  protected void receive(Channel<M> from, M message, boolean broadcast) {
    pass(carrier, from, message, broadcast);
  }

  @Override
  public void linkUp(Channel<M> channel) {
    linksChanged = true;
    carrier.linkUp(channel);
  }

  @Override
  public void linkDown(Channel<M> channel) {
    linksChanged = true;
    carrier.linkDown(channel);
  }
}
