package io.menger.cli.net;

import io.menger.support.Addresses;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** A loopback relay in the middle of one link, which a test can cut with data still in it. */
final class Cable implements AutoCloseable {
  private final ServerSocket entry = new ServerSocket(0, 8, Addresses.loopback(0).getAddress());
  private final InetSocketAddress target;
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final List<Socket> sockets = new ArrayList<>();
  private boolean cut;
  private volatile int bytesPerSecond;

  /** Lays the cable by changing the address in the config of the end that calls. */
  Cable(Path caller, Path callee) throws IOException {
    String address = NodeConfig.root(callee).get("listen").text();
    target = Addresses.resolve(Addresses.parse(address));
    Files.writeString(
        caller,
        Files.readString(caller)
            .replace(address + '"', Addresses.format(entry.getLocalSocketAddress()) + '"'));
    threads.execute(this::accept);
  }

  private void accept() {
    while (!entry.isClosed()) {
      try {
        join(entry.accept());
      } catch (IOException closed) {
        // The loop's test decides.
      }
    }
  }

  private synchronized void join(Socket in) throws IOException {
    try {
      if (!cut) {
        Socket out = new Socket(target.getAddress(), target.getPort());
        sockets.addAll(List.of(in, out));
        threads.execute(() -> pump(in, out));
        threads.execute(() -> pump(out, in));
        notifyAll();
      }
    } finally {
      if (!sockets.contains(in)) {
        in.close();
      }
    }
  }

  private void pump(Socket from, Socket to) {
    try (from;
        to) {
      to.setTcpNoDelay(true);
      byte[] bytes = new byte[2000];
      for (int read; (read = from.getInputStream().read(bytes)) >= 0; ) {
        to.getOutputStream().write(bytes, 0, read);
        if (bytesPerSecond > 0) {
          Thread.sleep(1000L * read / bytesPerSecond);
        }
      }
    } catch (IOException | InterruptedException wasCut) {
      // Both sockets are closed now.
    }
  }

  void throttle(int rate) {
    bytesPerSecond = rate;
  }

  /** Waits for a connection, so that there is something to cut. */
  synchronized void awaitConnection() throws InterruptedException {
    while (sockets.isEmpty()) {
      wait();
    }
  }

  synchronized void cut() throws IOException {
    cut = true;
    for (Socket socket : sockets) {
      socket.close();
    }
    sockets.clear();
  }

  synchronized void restore() {
    cut = false;
  }

  @Override
  public void close() throws IOException {
    entry.close();
    cut();
    threads.shutdown();
  }
}
