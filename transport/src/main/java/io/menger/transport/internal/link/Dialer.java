package io.menger.transport.internal.link;

import io.netty.bootstrap.Bootstrap;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.EventLoop;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Calls one neighbour again and again, with exponential back-off and jitter. */
@SuppressWarnings("FutureReturnValueIgnored") // Each attempt ends in retry().
final class Dialer {
  private static final long FIRST_DELAY_MILLIS = 50;
  private static final long LAST_DELAY_MILLIS = 2000;

  private final EventLoop loop;
  private final Bootstrap bootstrap;
  private final SocketAddress address;
  private final Consumer<String> onFailure;
  private long delayMillis = FIRST_DELAY_MILLIS;
  private @Nullable Channel channel;
  private boolean stopped;

  Dialer(EventLoop loop, Bootstrap bootstrap, SocketAddress address, Consumer<String> onFailure) {
    this.loop = loop;
    this.bootstrap = bootstrap;
    this.address = address;
    this.onFailure = onFailure;
  }

  void dial() {
    if (stopped) {
      return;
    }
    if (address instanceof InetSocketAddress named && named.isUnresolved()) {
      // A slow name server must not hold up the node's other links.
      CompletableFuture.supplyAsync(() -> Addresses.resolve(named))
          .thenAcceptAsync(this::connect, loop);
    } else {
      connect(address);
    }
  }

  private void connect(SocketAddress target) {
    if (stopped) {
      return;
    }
    if (target instanceof InetSocketAddress named && named.isUnresolved()) {
      onFailure.accept("there is no such host");
      retry();
      return;
    }
    long began = System.nanoTime();
    ChannelFuture attempt = bootstrap.connect(target);
    channel = attempt.channel();
    attempt.addListener(
        done -> {
          if (done.isSuccess()) {
            attempt.channel().closeFuture().addListener(closed -> retryAfterConnection(began));
          } else if (!stopped) {
            onFailure.accept(Connection.describe(done.cause()));
            retry();
          }
        });
  }

  /** Only a connection that lasted resets the delay: one that fails at once is a failure too. */
  private void retryAfterConnection(long began) {
    if (System.nanoTime() - began > TimeUnit.MILLISECONDS.toNanos(delayMillis)) {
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
    if (channel != null) {
      Connection.hangUp(channel);
    }
  }
}
