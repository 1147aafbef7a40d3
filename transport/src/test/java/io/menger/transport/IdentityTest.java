package io.menger.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Keys as people's tools write them. Those in the resources were made for this test alone. */
@Timeout(30)
class IdentityTest {
  private static final Path KEYS = Path.of("src/test/resources/keys");

  @TempDir Path folder;

  @Test
  void anEd25519KeyLinksOverTls() throws Exception {
    Identity edwards = Identity.load(KEYS.resolve("ed25519.key"), KEYS.resolve("ed25519.crt"));
    try (TcpNetwork net = new TcpNetwork("ab", folder)) {
      net.identities.put("a", edwards);
      net.start("ab");
      net.node("a").broadcast("m1").get();
      net.heard("b").expect("a", 1, 1);
    }
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, false", "UTF-8, true", "UTF-16LE, true", "UTF-16BE, true"})
  void oneFileMayHoldBothInAnyOrderAndEncoding(String encoding, boolean marked) throws IOException {
    String key = Files.readString(KEYS.resolve("ed25519.key"));
    String certificate = Files.readString(KEYS.resolve("ed25519.crt"));
    for (String text : List.of(key + certificate, certificate + "Bag Attributes\n" + key)) {
      String saved = (marked ? "\ufeff" : "") + text.replace("\n", "\r\n");
      Path file = Files.write(folder.resolve("both.pem"), saved.getBytes(encoding));
      assertThat(Identity.load(file, file).certificate())
          .isEqualTo(Identity.loadCertificate(KEYS.resolve("ed25519.crt")));
    }
  }

  @Test
  void whatCannotBeUsedIsNamed() {
    assertThatThrownBy(() -> Identity.loadCertificate(KEYS.resolve("explicit-curve.crt")))
        .hasMessageContaining("explicit curve parameters")
        .hasMessageContaining("ec_param_enc:named_curve");
    assertThatThrownBy(() -> Identity.loadCertificate(KEYS.resolve("ed25519.key")))
        .hasMessageEndingWith("only a private key");
  }

  @Test
  void aGeneratedCertificateIsSignedByItsOwnKeyAndDoesNotExpire() {
    X509Certificate certificate = Identity.generate().certificate();
    assertThatCode(() -> certificate.verify(certificate.getPublicKey())).doesNotThrowAnyException();
    assertThat(certificate.getVersion()).isEqualTo(3);
    assertThat(certificate.getNotAfter()).isAfter("9999-01-01");
  }
}
