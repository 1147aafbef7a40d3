package io.menger.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.menger.api.NodeId;
import io.menger.storage.Owner;
import io.menger.storage.Recovery;
import io.menger.storage.SimulatedDisk;
import io.menger.storage.WritePolicy;
import io.menger.support.Addresses;
import io.menger.transport.internal.node.LinkConfig;
import io.menger.transport.internal.node.NodeStorage;
import io.menger.transport.internal.node.RunningNode;
import java.io.DataInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class TcpNodeTest {
  @TempDir Path folder;

  /** Node b, whose neighbours both sort before it: it calls nobody, so their ports are unused. */
  private NodeBuilder<String> plainB() {
    return Node.builder("b", PayloadCodec.text())
        .k(0)
        .listen("0")
        .plaintext()
        .stateFile(folder.resolve("b.state"))
        .neighbor("a", "7001")
        .neighbor("A", "7002");
  }

  private static Socket connect(Node<?> node, byte[] stream) throws IOException {
    Socket socket = new Socket();
    socket.connect(node.address());
    socket.getOutputStream().write(stream);
    return socket;
  }

  private static byte[] sample() throws IOException {
    try (InputStream in = TcpNodeTest.class.getResourceAsStream("/stream-v1.bin")) {
      return in.readAllBytes();
    }
  }

  @Test
  void theVersion1StreamIsUnderstoodAndAnswered() throws Exception {
    Heard heard = new Heard();
    try (Node<String> node = plainB().listener(heard).start();
        Socket a = connect(node, sample())) {
      assertThat(List.of(heard.next(), heard.next())).containsExactly("a/1/hello", "a/2/hello");
      DataInputStream in = new DataInputStream(a.getInputStream());
      assertThat(HexFormat.of().formatHex(in.readNBytes(in.readInt())))
          .isEqualTo("014d4e475201" + "0162" + "0161" + "0962726f616463617374");
      assertThat(((InetSocketAddress) node.address()).getAddress().isLoopbackAddress()).isTrue();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "7fffffff",
        "00000000",
        "0000000109",
        "0000000102",
        "000000030205ff",
        "0000000302017f",
        "0000000402020700"
      })
  void aMalformedFrameClosesThatLinkOnly(String hex) throws Exception {
    byte[] stream = sample();
    byte[] otherHello = Arrays.copyOf(stream, Integer.BYTES + stream[3]);
    otherHello[11] = 'A';
    Heard heard = new Heard();
    try (Node<String> node = plainB().listener(heard).start();
        Socket good = connect(node, Arrays.copyOf(stream, otherHello.length));
        Socket bad = connect(node, otherHello)) {
      assertThat(List.of(good.getInputStream().read(), bad.getInputStream().read()))
          .containsOnly(0);
      bad.getOutputStream().write(HexFormat.of().parseHex(hex));
      bad.getInputStream().readAllBytes();
      good.getOutputStream().write(stream, otherHello.length, stream.length - otherHello.length);
      assertThat(heard.next()).isEqualTo("a/1/hello");
      assertThat(node.metrics()).containsEntry("links-up", 1L);
    }
  }

  private record SimulatedStorage(Recovery found, long room) implements NodeStorage {
    @Override
    public void close() {}
  }

  @ParameterizedTest
  @CsvSource({"true, cannot write the state file", "false, cannot write the log file"})
  void aNodeWhoseDiskIsFullStopsAndSaysWhy(boolean ofState, String reason) throws Exception {
    Heard heard = new Heard();
    SimulatedDisk state = new SimulatedDisk();
    SimulatedDisk log = new SimulatedDisk();
    Recovery found =
        Recovery.of(
            new Owner(NodeId.of("b"), "broadcast"), state, "state", log, WritePolicy.real(1 << 30));
    (ofState ? state : log).failAfter(0);
    LinkConfig links = new LinkConfig(null, Addresses.loopback(0), null, List.of(), any -> true);
    RunningNode running =
        RunningNode.start(plainB().listener(heard).spec(), links, new SimulatedStorage(found, 0));
    try (Node<String> node = new Node<>(plainB(), running, any -> links)) {
      assertThatThrownBy(() -> node.broadcast("one").get()).hasMessageContaining("No space left");
      assertThat(heard.nextFailure())
          .startsWith("failure " + reason)
          .endsWith("No space left on device");
      assertThatThrownBy(() -> node.broadcast("later"))
          .hasMessageContaining("the node has stopped");
    }
  }

  @Test
  void aStatePathThatLinksToAFileNotYetMadeStaysALink() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("b.state"), Path.of("far/away/real"));
    plainB().start().close();
    plainB().start().close();
    assertThat(link).isSymbolicLink();
    assertThat(folder.resolve("far/away/real")).isNotEmptyFile();
    assertThat(folder.resolve("far/away/real.log")).isDirectory();
  }

  @Test
  void aStateFileInUseIsRefused() {
    try (Node<String> first = plainB().start()) {
      assertThatThrownBy(plainB()::start).hasMessageEndingWith("is in use by a running node");
      assertThat(first.lags()).isEmpty();
    }
  }

  @Test
  void aTakenPortIsAClearErrorAndReleasesTheStateFile() {
    try (Node<String> first = plainB().start()) {
      NodeBuilder<String> second = plainB().stateFile(folder.resolve("other.state"));
      String taken = Addresses.format(first.address());
      assertThatThrownBy(second.listen(taken)::start)
          .hasMessageStartingWith("cannot listen on " + taken);
      second.listen("0").start().close();
    }
  }

  @Test
  void unsafeOrIncompleteDescriptionsAreRefused() {
    Identity own = Identity.generate();
    Supplier<NodeBuilder<String>> base =
        () -> Node.builder("b", PayloadCodec.text()).k(0).listen("0");
    assertThatThrownBy(base.get().neighbor("a", "7001")::start)
        .hasMessageContaining("links need TLS");
    assertThatThrownBy(base.get().plaintext().neighbor("a", "7001")::start)
        .hasMessageContaining("needs a state file");
    assertThatThrownBy(
            base.get().identity(own).stateFile(folder.resolve("s")).neighbor("a", "7001")::start)
        .hasMessage("neighbour a needs a certificate");
    assertThatThrownBy(
            () ->
                base.get()
                    .neighbor("a", "1", own.certificate())
                    .neighbor("A", "2", own.certificate()))
        .hasMessageContaining("same certificate");
    assertThatThrownBy(plainB().k(2)::start)
        .hasMessage("k=2 calls for 5 neighbours, and node b has 2");
    assertThatThrownBy(plainB().roster("a", "b")::start).hasMessage("the roster lacks {A}");
    assertThatThrownBy(() -> base.get().set("widow", "3"))
        .hasMessageContaining("Did you mean 'window'?");
    assertThatThrownBy(() -> base.get().listen("host:99999")).hasMessageContaining("is no address");
  }

  @Test
  void aSavedIdentityLoadsAndAnotherKeyDoesNotFitIt() throws IOException {
    Identity one = Identity.generate();
    one.save(folder.resolve("1.key"), folder.resolve("1.crt"));
    Identity.generate().save(folder.resolve("2.key"), folder.resolve("2.crt"));
    assertThat(Identity.load(folder.resolve("1.key"), folder.resolve("1.crt")).certificate())
        .isEqualTo(one.certificate());
    assertThatThrownBy(() -> Identity.load(folder.resolve("2.key"), folder.resolve("1.crt")))
        .hasMessage("the key does not belong to the certificate");
    assertThatThrownBy(() -> Identity.load(folder.resolve("1.crt"), folder.resolve("1.crt")))
        .hasMessageContaining("no BEGIN PRIVATE KEY");
  }

  /** Two nodes over TLS with keys from files, as an application would run them. */
  public static final class Embedder implements Function<Path, String> {
    @Override
    public String apply(Path keys) {
      CompletableFuture<String> heard = new CompletableFuture<>();
      try (Node<String> b =
              builder(keys, "b", "a", "7001")
                  .listener((source, number, text) -> heard.complete(text))
                  .start();
          Node<String> a = builder(keys, "a", "b", Addresses.format(b.address())).start()) {
        return a.tryBroadcast("hello").orElseThrow().join() + " " + heard.join();
      }
    }

    private static NodeBuilder<String> builder(
        Path keys, String id, String neighbor, String address) {
      return Node.builder(id, PayloadCodec.text())
          .k(0)
          .listen("0")
          .identity(Identity.load(keys.resolve(id + ".key"), keys.resolve(id + ".crt")))
          .stateFile(keys.resolve(id + ".state"))
          .neighbor(neighbor, address, keys.resolve(neighbor + ".crt"));
    }
  }

  @Test
  @SuppressWarnings("unchecked")
  void nodesRunOverTlsWhereGuiceIsExcluded() throws Exception {
    for (String id : List.of("a", "b")) {
      Identity.generate().save(folder.resolve(id + ".key"), folder.resolve(id + ".crt"));
    }
    List<URL> path = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      if (!entry.isEmpty() && !entry.matches(".*(guice|guava|inject)[^/]*\\.jar")) {
        path.add(Path.of(entry).toUri().toURL());
      }
    }
    // Left open: Netty's shared thread loads classes for a second after the last node has closed.
    URLClassLoader lean =
        new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    assertThatThrownBy(() -> lean.loadClass("com.google.inject.Guice"))
        .isInstanceOf(ClassNotFoundException.class);
    Object embedder = lean.loadClass(Embedder.class.getName()).getConstructor().newInstance();
    assertThat(((Function<Path, String>) embedder).apply(folder)).isEqualTo("1 hello");
  }
}
