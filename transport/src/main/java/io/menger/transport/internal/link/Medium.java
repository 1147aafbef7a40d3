package io.menger.transport.internal.link;

import io.netty.bootstrap.Bootstrap;
import io.netty.bootstrap.ServerBootstrap;
import io.netty.channel.ChannelOption;
import io.netty.channel.DefaultEventLoopGroup;
import io.netty.channel.EventLoop;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.local.LocalChannel;
import io.netty.channel.local.LocalServerChannel;
import io.netty.channel.nio.NioEventLoopGroup;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import io.netty.channel.socket.nio.NioSocketChannel;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;

/** What carries the frames. */
public enum Medium {
  /** Sockets. */
  TCP,
  /** Queues within this JVM. */
  MEMORY;

  /** Starts threads on which endpoints of this medium can run. */
  @SuppressWarnings(
      "deprecation") // Spring Boot 3 forces Netty 4.1, which lacks what replaces them.
  public EventLoopGroup newLoops(int threads, String name) {
    ThreadFactory factory = new DefaultThreadFactory(name, false, Thread.NORM_PRIORITY);
    return this == TCP
        ? new NioEventLoopGroup(threads, factory)
        : new DefaultEventLoopGroup(threads, factory);
  }

  /** Stops such threads, and waits a bounded time for them: a plugin may never return. */
  public static void stop(EventLoopGroup loops) {
    loops.shutdownGracefully(0, 1, TimeUnit.SECONDS).awaitUninterruptibly(3, TimeUnit.SECONDS);
  }

  ServerBootstrap server(EventLoop loop) {
    ServerBootstrap server = new ServerBootstrap().group(loop);
    return this == TCP
        ? server.channel(NioServerSocketChannel.class).childOption(ChannelOption.TCP_NODELAY, true)
        : server.channel(LocalServerChannel.class);
  }

  Bootstrap client(EventLoop loop) {
    Bootstrap client = new Bootstrap().group(loop);
    return this == TCP
        ? client.channel(NioSocketChannel.class).option(ChannelOption.TCP_NODELAY, true)
        : client.channel(LocalChannel.class);
  }
}
