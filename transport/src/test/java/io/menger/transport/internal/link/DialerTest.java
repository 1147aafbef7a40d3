package io.menger.transport.internal.link;

import static org.assertj.core.api.Assertions.assertThat;

import io.menger.support.Addresses;
import io.netty.bootstrap.Bootstrap;
import io.netty.channel.Channel;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.EventLoopGroup;
import java.io.IOException;
import java.net.ServerSocket;
import java.net.SocketAddress;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(20)
class DialerTest {
  private final EventLoopGroup loops = Medium.TCP.newLoops(1, "test");

  @AfterEach
  void stop() {
    Medium.stop(loops);
  }

  private static ServerSocket server() throws IOException {
    return new ServerSocket(0, 8, Addresses.loopback(0).getAddress());
  }

  @Test
  void everyAddressOfAHostIsTriedOffTheCommonPool() throws Exception {
    SocketAddress dead;
    try (ServerSocket gone = server()) {
      dead = gone.getLocalSocketAddress();
    }
    CompletableFuture<String> lookedUpOn = new CompletableFuture<>();
    try (ServerSocket wrong = server();
        ServerSocket right = server()) {
      Bootstrap client =
          Medium.TCP
              .client(loops.next())
              .handler(
                  new ChannelInitializer<>() {
                    @Override
                    protected void initChannel(Channel channel) {}
                  });
      Dialer dialer =
          new Dialer(
              loops.next(),
              client,
              () -> Addresses.parse("many.invalid:1"),
              host -> {
                lookedUpOn.complete(Thread.currentThread().getName());
                return List.of(dead, wrong.getLocalSocketAddress(), right.getLocalSocketAddress());
              },
              reason -> {});
      loops.execute(dialer::dial);
      wrong.accept().close();
      right.accept().close();
    }
    assertThat(lookedUpOn.get()).startsWith("menger-look-up");
  }
}
