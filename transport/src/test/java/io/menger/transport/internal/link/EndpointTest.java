package io.menger.transport.internal.link;

import static org.assertj.core.api.Assertions.assertThat;

import io.menger.api.NodeId;
import io.menger.support.Addresses;
import io.menger.transport.Identity;
import io.netty.channel.EventLoopGroup;
import java.net.Socket;
import java.net.SocketAddress;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Node z listens, and has the neighbours a and b. */
@Timeout(60)
class EndpointTest {
  private static final Identity A = Identity.generate();
  private static final Identity B = Identity.generate();
  private static final Identity Z = Identity.generate();
  private static final Identity STRANGER = Identity.generate();
  private static final int SEND_LIMIT = 1 << 20;

  private final EventLoopGroup loops = Medium.TCP.newLoops(1, "test");
  private final End z = new End("z", Z, "broadcast", 60).knows("a", A).knows("b", B);

  private final class End implements LinkEvents {
    final BlockingQueue<String> events = new LinkedBlockingQueue<>();
    final CompletableFuture<Connection> connection = new CompletableFuture<>();
    final Endpoint endpoint;
    final SocketAddress address;

    End(String id, Identity identity, String protocol, int timeout) {
      LinkOptions options =
          new LinkOptions(
              NodeId.of(id),
              protocol,
              7,
              1,
              Medium.TCP,
              identity == null ? null : identity.toKeyStoreEntry(),
              timeout,
              SEND_LIMIT,
              true);
      endpoint = new Endpoint(loops.next(), options, this);
      address = endpoint.listen(Addresses.loopback(0));
    }

    End knows(String id, Identity pin) {
      return calls(id, pin, address);
    }

    End calls(String id, Identity pin, SocketAddress where) {
      loops
          .submit(() -> endpoint.add(new Peer(NodeId.of(id), where, List.of(pin.certificate()))))
          .syncUninterruptibly();
      return this;
    }

    @Override
    public void up(Connection established) {
      events.add("up " + established.peer());
      connection.complete(established);
    }

    @Override
    public void ready() {}

    @Override
    public void down(Connection lost, String reason) {
      events.add("down " + lost.peer() + ": " + reason);
    }

    @Override
    public void refused(String who, String reason) {
      events.add("refused: " + reason);
    }
  }

  private End caller(String id, Identity identity) {
    return new End(id, identity, "broadcast", 60).calls("z", Z, z.address);
  }

  private void assertRefused(End caller, String reason) throws InterruptedException {
    assertThat(z.events.take()).startsWith("refused: ").contains(reason);
    assertThat(caller.events.take()).startsWith("refused: ");
  }

  @AfterEach
  void stop() {
    Medium.stop(loops);
  }

  @Test
  void aNeighbourWithItsPinnedCertificateIsAcceptedAndReconnects() throws Exception {
    End a = caller("a", A);
    assertThat(List.of(z.events.take(), a.events.take())).containsExactly("up a", "up z");
    assertThat(List.of(z.connection.get().revision(), a.connection.get().revision()))
        .containsOnly(7);
    loops.execute(() -> z.connection.join().close("on purpose"));
    assertThat(List.of(z.events.take(), z.events.take()))
        .containsExactly("down a: on purpose", "up a");
  }

  @Test
  void aCallerThatComesBeforeThePortIsOpenWaitsAndIsNotRefused() throws Exception {
    End y = new End("y", Z, "broadcast", 60);
    Endpoint.Port port = y.endpoint.bind(Addresses.loopback(0));
    End a = new End("a", A, "broadcast", 60).calls("y", Z, port.address());
    assertThat(a.events.poll(200, TimeUnit.MILLISECONDS)).isNull();
    y.knows("a", A);
    loops.execute(() -> y.endpoint.accept(port));
    assertThat(a.events.take()).isEqualTo("up y");
  }

  @Test
  void aStrangerIsRefused() throws Exception {
    assertRefused(caller("s", STRANGER), "not pinned");
  }

  @Test
  void aNeighbourWithTheWrongCertificateIsRefused() throws Exception {
    assertRefused(caller("a", STRANGER), "not pinned");
  }

  @Test
  void aNeighbourClaimingAnothersIdIsRefusedAndTheRealLinkStays() throws Exception {
    caller("a", A);
    assertThat(z.events.take()).isEqualTo("up a");
    assertRefused(caller("a", B), "claims to be node a, but has another neighbour's certificate");
    assertThat(loops.submit(() -> z.connection.join().isOpen()).get()).isTrue();
  }

  @Test
  void aNeighbourClaimingAnUnknownIdIsRefused() throws Exception {
    assertRefused(caller("c", B), "claims to be node c, which is no neighbour");
  }

  @Test
  void aCallerWithoutTlsIsRefused() throws Exception {
    assertRefused(caller("a", null), "does not speak TLS");
  }

  @Test
  void aCallerOfAnotherProtocolIsRefused() throws Exception {
    End caller = new End("a", A, "bracha", 60).calls("z", Z, z.address);
    assertThat(z.events.take()).isEqualTo("refused: it runs bracha, and this node runs broadcast");
    assertThat(caller.events.take())
        .isEqualTo("refused: it runs broadcast, and this node runs bracha");
  }

  @Test
  void aCallerRefusesWhoeverAnswersWithTheWrongCertificate() throws Exception {
    assertThat(new End("a", A, "broadcast", 60).calls("z", STRANGER, z.address).events.take())
        .contains("not pinned");
    End b = new End("b", B, "broadcast", 60).knows("a", Z).calls("y", STRANGER, z.address);
    assertThat(b.events.take()).contains("its certificate is another neighbour's");
  }

  @Test
  void idleStrangersCannotLockANeighbourOut() throws Exception {
    List<Socket> idle = new ArrayList<>();
    try {
      while (idle.size() < PendingHandshakes.SPARE + 3) {
        idle.add(new Socket());
        idle.get(idle.size() - 1).connect(z.address);
      }
      assertThat(idle.get(0).getInputStream().readAllBytes()).isEmpty();
      assertThat(caller("a", A).events.take()).isEqualTo("up z");
    } finally {
      for (Socket socket : idle) {
        socket.close();
      }
    }
  }

  @Test
  void aNeighbourThatNeverReadsIsDroppedAtTheSendLimit() throws Exception {
    caller("a", A);
    Connection toA = z.connection.get();
    assertThat(z.events.take()).isEqualTo("up a");
    for (int megabytes = 0; megabytes < 64; megabytes++) {
      for (int i = 0; i < 10; i++) {
        loops
            .submit(
                () -> {
                  toA.send(ByteBuffer.allocate(100_000));
                  toA.flush();
                })
            .sync();
      }
    }
    assertThat(z.events.take()).startsWith("down a: it does not read");
  }

  @Test
  void aSilentNeighbourIsDroppedAtTheTimeout() throws Exception {
    End plain = new End("z", null, "broadcast", 1).knows("a", A);
    try (Socket socket = new Socket()) {
      socket.connect(plain.address);
      socket
          .getOutputStream()
          .write(
              FramesTest.bytesOf(
                  new Hello(Hello.Form.VERSION_1, NodeId.of("a"), NodeId.of("z"), "broadcast", null)
                      .toFrame()));
      assertThat(List.of(plain.events.take(), plain.events.take()))
          .containsExactly("up a", "down a: it has been silent for 1 s");
      assertThat(plain.connection.get().revision()).isEqualTo(1);
    }
  }
}
