package io.menger.api.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.menger.api.IdSet;
import io.menger.api.Payload;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecoderTest {
  private static Decoder reading(Encoder out) {
    return new Decoder(out.asBuffer());
  }

  private static Decoder reading(String hex) {
    return new Decoder(ByteBuffer.wrap(HexFormat.of().parseHex(hex)));
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 127, 128, 16_383, 16_384, 1L << 56, Long.MAX_VALUE})
  void numbersComeBackAndHaveTheirStatedSize(long number) throws MalformedMessageException {
    Encoder out = new Encoder().writeNumber(number);
    assertThat(reading(out).readNumber()).isEqualTo(number);
    assertThat(out.size()).isEqualTo(Encoder.sizeOf(number));
  }

  @Test
  void idsSetsAndPayloadsComeBack() throws MalformedMessageException {
    IdSet ids = IdSet.named("K\u00f6ln", "\uFFFD", "7");
    Decoder in = reading(new Encoder().writeIds(ids).writePayload(Payload.of("x".repeat(300))));
    assertThat(in.readIdSet()).isEqualTo(ids);
    assertThat(in.readPayload()).isEqualTo(Payload.of("x".repeat(300)));
    in.expectEnd();
  }

  @Test
  void hostileBytesAreRefusedBeforeAnythingIsAllocated() {
    assertThatThrownBy(() -> reading("ffffffffffffffffff01").readNumber())
        .hasMessageContaining("63 bits");
    assertThatThrownBy(() -> reading("ffffff7f").readIdSet())
        .hasMessageContaining("limit of 16384");
    assertThatThrownBy(() -> reading("ff7f").readIdSet()).hasMessageContaining("cut short");
    assertThatThrownBy(() -> reading("ffffff7f").readPayload())
        .hasMessageContaining("limit of 1048576");
    assertThatThrownBy(() -> reading("02c328").readId()).hasMessageContaining("not UTF-8");
    assertThatThrownBy(() -> reading("00").readId()).hasMessageContaining("empty");
    assertThatThrownBy(() -> reading("00").expectEnd()).hasMessageContaining("1 bytes follow");
  }
}
