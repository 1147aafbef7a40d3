package io.menger.transport;

import io.menger.api.BadInputException;
import io.menger.storage.PrivateFiles;
import io.menger.transport.internal.key.PemFile;
import io.menger.transport.internal.key.SelfSigned;
import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.Signature;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import java.util.Base64;

/**
 * A node's private key, and the certificate that its neighbours pin. It proves who is at the other
 * end of a link, and is never trusted beyond that one hop. Immutable.
 */
public final class Identity {
  /** Not empty, since Ed25519 on JDK 17 cannot verify an empty message. */
  private static final byte[] PROBE = {1};

  private final PrivateKey key;
  private final X509Certificate certificate;

  private Identity(PrivateKey key, X509Certificate certificate) {
    this.key = key;
    this.certificate = certificate;
  }

  /**
   * Returns the identity of an EC, EdDSA or RSA key and its certificate.
   *
   * @throws BadInputException if they do not belong together
   */
  public static Identity of(PrivateKey key, X509Certificate certificate) {
    try {
      Signature probe =
          Signature.getInstance(
              switch (key.getAlgorithm()) {
                case "EC" -> "SHA256withECDSA";
                case "RSA" -> "SHA256withRSA";
                default -> key.getAlgorithm();
              });
      probe.initSign(key);
      probe.update(PROBE);
      byte[] signature = probe.sign();
      probe.initVerify(certificate.getPublicKey());
      probe.update(PROBE);
      if (probe.verify(signature)) {
        return new Identity(key, certificate);
      }
    } catch (GeneralSecurityException e) {
      throw new BadInputException("the key does not fit the certificate: " + e.getMessage(), e);
    }
    throw new BadInputException("the key does not belong to the certificate");
  }

  /**
   * Reads an unencrypted PKCS #8 key and a certificate, both in PEM. One file may hold both.
   *
   * @throws BadInputException if a file is missing or holds something else
   */
  public static Identity load(Path keyFile, Path certificateFile) {
    X509Certificate certificate = loadCertificate(certificateFile);
    return of(new PemFile(keyFile).key(certificate.getPublicKey().getAlgorithm()), certificate);
  }

  /**
   * Reads a certificate in PEM or DER, such as a neighbour's.
   *
   * @throws BadInputException if the file is missing or holds something else
   */
  public static X509Certificate loadCertificate(Path file) {
    return new PemFile(file).certificate();
  }

  /** Makes a new P-256 key with a self-signed certificate. */
  public static Identity generate() {
    try {
      KeyStore.PrivateKeyEntry made = SelfSigned.generate();
      return new Identity(made.getPrivateKey(), (X509Certificate) made.getCertificate());
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("cannot generate a key: " + e.getMessage(), e);
    }
  }

  /** Writes two new files that {@link #load} reads and that only their owner can. */
  public void save(Path keyFile, Path certificateFile) throws IOException {
    try {
      PrivateFiles.writeNew(certificateFile, pem("CERTIFICATE", certificate.getEncoded()));
    } catch (CertificateException e) {
      throw new IOException(e);
    }
    PrivateFiles.writeNew(keyFile, pem("PRIVATE KEY", key.getEncoded()));
  }

  private static String pem(String label, byte[] content) {
    String lines = Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(content);
    return "-----BEGIN " + label + "-----\n" + lines + "\n-----END " + label + "-----\n";
  }

  /** Returns the certificate, which is no secret. */
  public X509Certificate certificate() {
    return certificate;
  }

  /** Returns the key and the certificate, as a {@link KeyStore} holds them. */
  public KeyStore.PrivateKeyEntry toKeyStoreEntry() {
    return new KeyStore.PrivateKeyEntry(key, new Certificate[] {certificate});
  }
}
