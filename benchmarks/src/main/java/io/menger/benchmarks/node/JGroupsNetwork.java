package io.menger.benchmarks.node;

import io.menger.lab.throughput.MeasuredNetwork;
import io.menger.transport.Identity;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLServerSocket;
import javax.net.ssl.TrustManagerFactory;
import org.jgroups.BytesMessage;
import org.jgroups.JChannel;
import org.jgroups.Message;
import org.jgroups.Receiver;
import org.jgroups.protocols.FRAG2;
import org.jgroups.protocols.MFC;
import org.jgroups.protocols.PerDestinationBundler;
import org.jgroups.protocols.TCP;
import org.jgroups.protocols.TCPPING;
import org.jgroups.protocols.UFC;
import org.jgroups.protocols.UNICAST3;
import org.jgroups.protocols.pbcast.GMS;
import org.jgroups.protocols.pbcast.NAKACK2;
import org.jgroups.protocols.pbcast.STABLE;
import org.jgroups.stack.DiagnosticsHandler;
import org.jgroups.util.DefaultSocketFactory;

/**
 * JGroups' reliable FIFO multicast: the stack of its {@code tcp.xml}, over mutual TLS on loopback,
 * without the layers that are needed only when members come and go.
 */
final class JGroupsNetwork implements MeasuredNetwork {
  private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();
  private static final int CREDIT_BYTES = 4 << 20;
  private static final int FRAGMENT_BYTES = 60_000;
  private static final int JOIN_MILLIS = 500;

  /** More than any load has under way. A full queue drops messages, and may not resend the last. */
  private static final int QUEUED_MESSAGES = 1 << 16;

  private final List<JChannel> members = new ArrayList<>();

  JGroupsNetwork(int nodes, Meter meter) throws IOException {
    List<InetSocketAddress> started = new ArrayList<>();
    try {
      SSLContext tls = tls();
      for (int i = 0; i < nodes; i++) {
        started.add(freeAddress());
        JChannel member = member(List.copyOf(started), tls);
        members.add(member);
        if (member.getProtocolStack().getTransport().getDiagnosticsHandler().isEnabled()) {
          throw new IOException("its diagnostics would listen beyond loopback");
        }
        member.setReceiver(new Counting(meter)).connect("benchmark");
      }
      if (members.get(0).getView().size() != nodes) {
        throw new IOException("its view is " + members.get(0).getView());
      }
    } catch (Exception e) { // JGroups declares no narrower exception.
      close();
      throw new IOException("JGroups did not start", e);
    }
  }

  /** Creates a member that listens on the last address, and connects only to the listed ones. */
  private static JChannel member(List<InetSocketAddress> addresses, SSLContext tls)
      throws Exception {
    TCP tcp = new TCP();
    tcp.setBindAddr(LOOPBACK)
        .setBindPort(addresses.get(addresses.size() - 1).getPort())
        .setPortRange(0);
    tcp.tcpNodelay(true);
    tcp.setBundler(new PerDestinationBundler().setCapacity(QUEUED_MESSAGES));
    tcp.setDiagnosticsHandler(new DiagnosticsHandler().setEnabled(false));
    DefaultSocketFactory sockets = new DefaultSocketFactory(tls);
    sockets.setServerSocketConfigurator(
        socket -> ((SSLServerSocket) socket).setNeedClientAuth(true));
    tcp.setSocketFactory(sockets);
    TCPPING ping = new TCPPING().portRange(0);
    ping.initialHosts(addresses);
    MFC multicasts = new MFC();
    multicasts.setMaxCredits(CREDIT_BYTES);
    UFC unicasts = new UFC();
    unicasts.setMaxCredits(CREDIT_BYTES);
    return new JChannel(
        tcp,
        ping,
        new NAKACK2().useMcastXmit(false),
        new UNICAST3(),
        new STABLE().setMaxBytes(CREDIT_BYTES),
        new GMS().printLocalAddress(false).setJoinTimeout(JOIN_MILLIS),
        multicasts,
        unicasts,
        new FRAG2().setFragSize(FRAGMENT_BYTES));
  }

  private static InetSocketAddress freeAddress() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, LOOPBACK)) {
      return new InetSocketAddress(LOOPBACK, socket.getLocalPort());
    }
  }

  private static SSLContext tls() throws GeneralSecurityException, IOException {
    KeyStore.PrivateKeyEntry key = Identity.generate().toKeyStoreEntry();
    char[] password = "unused".toCharArray();
    KeyStore store = KeyStore.getInstance("JKS");
    store.load(null, password);
    store.setKeyEntry("member", key.getPrivateKey(), password, key.getCertificateChain());
    KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
    keys.init(store, password);
    TrustManagerFactory trust = TrustManagerFactory.getInstance("SunX509");
    trust.init(store);
    SSLContext context = SSLContext.getInstance("TLSv1.3");
    context.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
    return context;
  }

  /** JGroups hands over one sender's messages one at a time. */
  private static final class Counting implements Receiver {
    private final Meter meter;
    private final AtomicLong count = new AtomicLong();

    Counting(Meter meter) {
      this.meter = meter;
    }

    @Override
    public void receive(Message message) {
      meter.delivered(
          count.incrementAndGet(),
          ByteBuffer.wrap(message.getArray(), message.getOffset(), message.getLength()));
    }
  }

  @Override
  public void broadcast(byte[] payload) {
    try {
      members.get(0).send(new BytesMessage(null, payload.clone()));
    } catch (Exception e) {
      throw new IllegalStateException("JGroups could not send", e);
    }
  }

  @Override
  public void close() {
    for (int i = members.size() - 1; i >= 0; i--) {
      members.get(i).close();
    }
  }
}
