package io.menger.transport.internal.key;

import java.io.ByteArrayOutputStream;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.KeyStore;
import java.security.SecureRandom;
import java.security.Signature;
import java.security.cert.Certificate;
import java.security.spec.ECGenParameterSpec;
import java.util.HexFormat;
import java.util.stream.Stream;
import javax.security.auth.x500.X500Principal;

/** Makes a P-256 key and its certificate. The JDK encodes the parts, and signs (RFC 5280, 4.1). */
public final class SelfSigned {
  private static final int INTEGER = 0x02;
  private static final int BIT_STRING = 0x03;
  private static final int UTC_TIME = 0x17;
  private static final int GENERALIZED_TIME = 0x18;
  private static final int SEQUENCE = 0x30;
  private static final byte[] VERSION_3 = HexFormat.of().parseHex("a003020102");
  private static final byte[] ECDSA_WITH_SHA256 =
      HexFormat.of().parseHex("300a06082a8648ce3d040302");
  private static final byte[] NO_UNUSED_BITS = {0};

  private SelfSigned() {}

  /** Returns a new key with its certificate. */
  public static KeyStore.PrivateKeyEntry generate() throws GeneralSecurityException {
    KeyPairGenerator generator = KeyPairGenerator.getInstance("EC");
    generator.initialize(new ECGenParameterSpec("secp256r1"));
    KeyPair pair = generator.generateKeyPair();

    // A pin compares the whole certificate, so its name and dates say nothing.
    byte[] name = new X500Principal("CN=Menger node").getEncoded();
    byte[] serial =
        der(
            INTEGER,
            BigInteger.valueOf(new SecureRandom().nextLong(1, Long.MAX_VALUE)).toByteArray());
    byte[] validity =
        der(
            SEQUENCE,
            der(UTC_TIME, ascii("000101000000Z")),
            der(GENERALIZED_TIME, ascii("99991231235959Z")));
    byte[] fields =
        der(
            SEQUENCE,
            VERSION_3,
            serial,
            ECDSA_WITH_SHA256,
            name,
            validity,
            name,
            pair.getPublic().getEncoded());

    Signature signer = Signature.getInstance("SHA256withECDSA");
    signer.initSign(pair.getPrivate());
    signer.update(fields);
    byte[] signed =
        der(SEQUENCE, fields, ECDSA_WITH_SHA256, der(BIT_STRING, NO_UNUSED_BITS, signer.sign()));
    return new KeyStore.PrivateKeyEntry(
        pair.getPrivate(), new Certificate[] {PemFile.parse(signed)});
  }

  private static byte[] ascii(String text) {
    return text.getBytes(StandardCharsets.US_ASCII);
  }

  /** Returns a tag, a length and the parts, which together have under 65,536 bytes. */
  private static byte[] der(int tag, byte[]... parts) {
    int length = Stream.of(parts).mapToInt(part -> part.length).sum();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(tag);
    if (length > 0xff) {
      out.write(0x82);
      out.write(length >> 8);
    } else if (length > 0x7f) {
      out.write(0x81);
    }
    out.write(length);
    Stream.of(parts).forEach(out::writeBytes);
    return out.toByteArray();
  }
}
