package io.menger.transport.internal.link;

import io.netty.bootstrap.Bootstrap;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.EventLoop;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Calls one neighbour again and again, at each of its addresses, with back-off and jitter. */
@SuppressWarnings("FutureReturnValueIgnored") // Each attempt ends in retry().
final class Dialer {
  private static final long FIRST_DELAY_MILLIS = 50;
  private static final long LAST_DELAY_MILLIS = 2000;

  /** Name look-ups have their own threads, so that they neither delay links nor are delayed. */
  private static final Executor LOOK_UPS =
      new ThreadPoolExecutor(
          0,
          Integer.MAX_VALUE,
          1,
          TimeUnit.SECONDS,
          new SynchronousQueue<>(),
          new DefaultThreadFactory("menger-look-up", true));

  private final EventLoop loop;
  private final Bootstrap bootstrap;
  private final Supplier<SocketAddress> address;
  private final Function<InetSocketAddress, List<SocketAddress>> lookUp;
  private final Consumer<String> onFailure;
  private long delayMillis = FIRST_DELAY_MILLIS;

  /** The address to try first. It moves on from one that answers but gives no lasting link. */
  private int first;

  private @Nullable Channel channel;
  private boolean stopped;

  Dialer(
      EventLoop loop,
      Bootstrap bootstrap,
      Supplier<SocketAddress> address,
      Function<InetSocketAddress, List<SocketAddress>> lookUp,
      Consumer<String> onFailure) {
    this.loop = loop;
    this.bootstrap = bootstrap;
    this.address = address;
    this.lookUp = lookUp;
    this.onFailure = onFailure;
  }

  void dial() {
    if (stopped) {
      return;
    }
    SocketAddress target = address.get();
    if (target instanceof InetSocketAddress named && named.isUnresolved()) {
      CompletableFuture.supplyAsync(() -> lookUp.apply(named), LOOK_UPS)
          .thenAcceptAsync(all -> connect(all, 0, "there is no such host"), loop);
    } else {
      connect(List.of(target), 0, "");
    }
  }

  private void connect(List<SocketAddress> all, int tried, String lastFailure) {
    if (stopped) {
      return;
    }
    if (tried == all.size()) {
      onFailure.accept(lastFailure);
      retry();
      return;
    }
    int index = (first + tried) % all.size();
    ChannelFuture attempt = bootstrap.connect(all.get(index));
    channel = attempt.channel();
    attempt.addListener(
        done -> {
          if (done.isSuccess()) {
            long began = System.nanoTime();
            attempt
                .channel()
                .closeFuture()
                .addListener(closed -> ended(attempt.channel(), index, began));
          } else {
            connect(all, tried + 1, Connection.describe(done.cause()));
          }
        });
  }

  /** Only a link that lasted resets the delay: one that fails at once is a failure too. */
  private void ended(Channel closed, int index, long began) {
    boolean linked = closed.pipeline().get(Connection.class) != null;
    first = linked ? index : index + 1;
    if (linked && System.nanoTime() - began > TimeUnit.MILLISECONDS.toNanos(delayMillis)) {
      delayMillis = FIRST_DELAY_MILLIS;
    }
    retry();
  }

  private void retry() {
    if (!stopped) {
      long wait = ThreadLocalRandom.current().nextLong(delayMillis / 2, delayMillis);
      delayMillis = Math.min(2 * delayMillis, LAST_DELAY_MILLIS);
      loop.schedule(this::dial, wait, TimeUnit.MILLISECONDS);
    }
  }

  /** Makes no more attempts, and leaves the current one alone. */
  void retire() {
    stopped = true;
  }

  void close() {
    retire();
    if (channel != null && channel.isRegistered()) {
      Connection.hangUp(channel);
    }
  }
}
