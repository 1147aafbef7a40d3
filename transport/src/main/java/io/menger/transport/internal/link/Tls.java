package io.menger.transport.internal.link;

import io.menger.api.BadInputException;
import io.netty.handler.ssl.SslHandler;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import java.util.function.Predicate;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.TrustManager;
import javax.net.ssl.X509TrustManager;

/** Mutual TLS 1.3 that trusts pinned certificates and nothing else: no authority, name or date. */
final class Tls {
  private final SSLContext context;

  Tls(KeyStore.PrivateKeyEntry own, Predicate<X509Certificate> isPinned) {
    try {
      // The store never leaves memory, so it needs no costly key derivation to guard it.
      char[] password = "unused".toCharArray();
      KeyStore store = KeyStore.getInstance("JKS");
      store.load(null, password);
      store.setKeyEntry("node", own.getPrivateKey(), password, own.getCertificateChain());
      KeyManagerFactory keys =
          KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
      keys.init(store, password);
      context = SSLContext.getInstance("TLSv1.3");
      context.init(keys.getKeyManagers(), new TrustManager[] {new Pins(isPinned)}, null);
    } catch (GeneralSecurityException | IOException e) {
      throw new BadInputException("cannot use this key for TLS 1.3: " + e.getMessage(), e);
    }
  }

  SslHandler newHandler(boolean dialing) {
    SSLEngine engine = context.createSSLEngine();
    engine.setUseClientMode(dialing);
    engine.setNeedClientAuth(true);
    engine.setEnabledProtocols(new String[] {"TLSv1.3"});
    SslHandler handler = new SslHandler(engine);
    // Handshake has one deadline for TLS and the hello together.
    handler.setHandshakeTimeoutMillis(0);
    // Frames are batches already, and joining them would copy them.
    handler.setWrapDataSize(0);
    return handler;
  }

  private record Pins(Predicate<X509Certificate> isPinned) implements X509TrustManager {
    @Override
    public void checkClientTrusted(X509Certificate[] chain, String type)
        throws CertificateException {
      if (chain.length == 0 || !isPinned.test(chain[0])) {
        throw new CertificateException("its certificate is not pinned for any neighbour");
      }
    }

    @Override
    public void checkServerTrusted(X509Certificate[] chain, String type)
        throws CertificateException {
      checkClientTrusted(chain, type);
    }

    @Override
    public X509Certificate[] getAcceptedIssuers() {
      return new X509Certificate[0];
    }
  }
}
