package io.menger.transport.internal.link;

import static java.util.Objects.requireNonNull;

import io.netty.channel.Channel;
import io.netty.channel.EventLoop;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Incoming connections that have yet to prove who they are. A handshake costs the node's thread
 * about a millisecond, so they wait in two queues: one for neighbours' hosts, and one for the rest.
 */
@SuppressWarnings("FutureReturnValueIgnored") // Nothing that it schedules can fail.
final class PendingHandshakes {
  /** How many may wait or be in their handshake at once, besides one per neighbour. */
  static final int SPARE = 64;

  static final int PER_SECOND = 50;

  private final EventLoop loop;
  private final Line strangers = new Line();
  private final Line known = new Line();

  private final class Line {
    final Set<Channel> all = new LinkedHashSet<>();
    final Map<Channel, Runnable> waiting = new LinkedHashMap<>();
    int begunLately;

    void serve() {
      while (begunLately < PER_SECOND && !waiting.isEmpty()) {
        begunLately++;
        loop.schedule(this::expire, 1, TimeUnit.SECONDS);
        requireNonNull(waiting.remove(waiting.keySet().iterator().next())).run();
      }
    }

    private void expire() {
      begunLately--;
      serve();
    }

    void remove(Channel caller) {
      all.remove(caller);
      waiting.remove(caller);
    }
  }

  PendingHandshakes(EventLoop loop) {
    this.loop = loop;
  }

  /** Queues a handshake. A full queue drops its oldest, so idle connections lock nobody out. */
  void admit(Channel caller, boolean fromKnownHost, int neighbors, Runnable begin) {
    Line line = fromKnownHost ? known : strangers;
    line.all.add(caller);
    line.waiting.put(caller, begin);
    caller.closeFuture().addListener(closed -> line.remove(caller));
    if (line.all.size() > SPARE + neighbors) {
      Channel oldest = line.all.iterator().next();
      line.remove(oldest);
      Connection.hangUp(oldest);
    }
    line.serve();
  }

  void proved(Channel caller) {
    strangers.remove(caller);
    known.remove(caller);
  }

  void hangUpAll() {
    Stream.concat(strangers.all.stream(), known.all.stream()).toList().forEach(Connection::hangUp);
  }
}
