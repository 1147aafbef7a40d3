package io.menger.transport.internal.key;

import io.menger.api.BadInputException;
import io.menger.support.FileErrors;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.Base64;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A file of keys and certificates, in PEM with any text around the blocks, or one in DER. */
public final class PemFile {
  private static final int MAX_BYTES = 1 << 20;

  private final Path file;
  private final byte[] bytes;
  private final String text;

  public PemFile(Path file) {
    this.file = file;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(MAX_BYTES);
    } catch (IOException e) {
      throw new BadInputException("cannot read '" + file + "': " + FileErrors.describe(e), e);
    }
    // Windows' shells save UTF-16, which begins with FF FE or FE FF.
    boolean wide = bytes.length > 1 && (bytes[0] & 0xfe) == 0xfe && (bytes[0] ^ bytes[1]) == 1;
    text = new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.ISO_8859_1);
  }

  private Optional<byte[]> block(String label) {
    Matcher pem =
        Pattern.compile("-----BEGIN " + label + "-----([^-]+)-----END " + label + "-----")
            .matcher(text);
    try {
      return pem.find()
          ? Optional.of(Base64.getMimeDecoder().decode(pem.group(1)))
          : Optional.empty();
    } catch (IllegalArgumentException e) {
      throw new BadInputException("'" + file + "' has a " + label + " block that is not Base64", e);
    }
  }

  /** Returns its first certificate. */
  public X509Certificate certificate() {
    Optional<byte[]> block = block("CERTIFICATE");
    try {
      return parse(block.orElse(bytes));
    } catch (CertificateException e) {
      String cause = "";
      if (String.valueOf(e.getMessage()).contains("ECParameters")) {
        cause =
            " that Java can use: its key has explicit curve parameters. Make a new one with '-pkeyopt ec_param_enc:named_curve'";
      } else if (block.isPresent()) {
        cause = " that can be read: " + e.getMessage();
      } else if (text.contains("PRIVATE KEY-----")) {
        cause = ", only a private key";
      } else if (text.contains("CERTIFICATE REQUEST-----")) {
        cause = ", only a request for one. Make one with 'openssl req -x509'";
      }
      throw new BadInputException("'" + file + "' holds no X.509 certificate" + cause, e);
    }
  }

  /** Returns its unencrypted PKCS #8 key, which must be of this algorithm. */
  public PrivateKey key(String algorithm) {
    byte[] encoded =
        block("PRIVATE KEY")
            .orElseThrow(
                () ->
                    new BadInputException(
                        "'%s' has no BEGIN PRIVATE KEY block%s: convert it with 'openssl pkcs8 -topk8 -nocrypt'"
                            .formatted(
                                file,
                                text.contains("ENCRYPTED") ? ", only an encrypted key" : "")));
    try {
      return KeyFactory.getInstance(algorithm).generatePrivate(new PKCS8EncodedKeySpec(encoded));
    } catch (GeneralSecurityException e) {
      throw new BadInputException(
          "'"
              + file
              + "' holds no key of its certificate's kind, which is "
              + algorithm
              + " with named parameters",
          e);
    }
  }

  static X509Certificate parse(byte[] certificate) throws CertificateException {
    return (X509Certificate)
        CertificateFactory.getInstance("X.509")
            .generateCertificate(new ByteArrayInputStream(certificate));
  }
}
