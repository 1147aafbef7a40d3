package io.menger.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecodingTest {
  private static final String TEXT = "Köln,Orléans\nOrléans,Århus\n";
  private static final String SHAPE = "Köln-Orléans Århus-Orléans";

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void aByteOrderMarkGivesTheEncodingWithNoNote(String encoding) {
    Reading reading = Reading.of("t", ("\ufeff" + TEXT).getBytes(Charset.forName(encoding)));
    assertThat(reading.shape()).isEqualTo(SHAPE);
    assertThat(reading.notes()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16LE", "UTF-16BE", "windows-1252"})
  void withoutAMarkTheGraphIsTheSame(String encoding) {
    assertThat(Reading.of("t", TEXT.getBytes(Charset.forName(encoding))).shape()).isEqualTo(SHAPE);
  }

  @Test
  void oneNameInTwoEncodingsAndTwoNormalFormsIsOneNode() throws IOException {
    ByteArrayOutputStream mixed = new ByteArrayOutputStream();
    mixed.write("Köln,a\nKo\u0308ln,b\n".getBytes(StandardCharsets.UTF_8));
    mixed.write("Köln,c\n".getBytes(StandardCharsets.ISO_8859_1));
    Reading reading = Reading.of("t", mixed.toByteArray());
    assertThat(reading.shape()).isEqualTo("a-Köln b-Köln c-Köln");
    assertThat(reading.notes()).singleElement().asString().contains("line 3", "--encoding");
  }

  @Test
  void aLetterThatEndsInABackslashByteDoesNotEscapeItsQuote() {
    byte[] json = "[[\"東京\", \"代表\"]]".getBytes(Charset.forName("Shift_JIS"));
    assertThat(Reading.of("t", json).shape()).isEqualTo("代表-東京");
  }

  @Test
  void aDeclaredOrGivenEncodingIsUsed() {
    Charset cyrillic = Charset.forName("windows-1251");
    String xml =
        "<?xml version='1.0' encoding='windows-1251'?><graphml><graph><edge source='Омск' target='Уфа'/></graph></graphml>";
    assertThat(Reading.of("t", xml.getBytes(cyrillic)).shape()).isEqualTo("Уфа-Омск");
    InputStream undeclared = new ByteArrayInputStream("Омск Уфа".getBytes(cyrillic));
    assertThat(new TopologyReader().encoding(cyrillic).read(undeclared, "t").toTopology().edges())
        .hasToString("[Уфа-Омск]");
  }

  @Test
  void everyMemberOfAGzipStreamIsReadEvenFromAPipe() throws IOException {
    InputStream pipe =
        new SequenceInputStream(
            new ByteArrayInputStream(gzip("a b\n")), new ByteArrayInputStream(gzip("b c\n")));
    assertThat(new TopologyReader().read(pipe, "t").graph().edgeCount()).isEqualTo(2);
  }

  @Test
  void damagedOrBinaryDataIsRefusedAsSuch() throws IOException {
    byte[] cutShort = Arrays.copyOf(gzip(TEXT), 20);
    assertThatThrownBy(() -> Reading.of("t.gz", cutShort)).hasMessageContaining("cut short");
    assertThatThrownBy(() -> Reading.of("t.xlsx", "PK\3\4abc"))
        .hasMessageContaining("the zip data is damaged");
    byte[] image = {(byte) 0x89, 'P', 'N', 'G', ' ', 0, 0, 0, 1};
    assertThatThrownBy(() -> Reading.of("t.png", image)).hasMessageContaining("binary");
  }

  @Test
  void anEndlessStreamIsRefusedAtTheLimit() {
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            return 0;
          }

          @Override
          public int read(byte[] into, int start, int length) {
            return length;
          }
        };
    assertThatThrownBy(() -> new TopologyReader().read(endless, "t"))
        .hasMessageContaining("limit of 256 MiB");
  }

  private static byte[] gzip(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(StandardCharsets.UTF_8));
    }
    return bytes.toByteArray();
  }
}
