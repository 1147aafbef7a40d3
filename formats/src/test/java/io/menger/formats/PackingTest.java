package io.menger.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.menger.api.BadInputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

class PackingTest {
  private static final String LINKS = "a pp b c\n";
  private static final String SHEETS = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
  private static final String RELATIONS =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

  private static OutputStream packer(String kind, OutputStream out) throws IOException {
    if (kind.equals("zip")) {
      ZipOutputStream zip = new ZipOutputStream(out);
      zip.putNextEntry(new ZipEntry("folder/net.sif"));
      return zip;
    }
    return kind.equals("gz")
        ? new GZIPOutputStream(out)
        : kind.equals("xz")
            ? new XZOutputStream(out, new LZMA2Options(0))
            : new BZip2CompressorOutputStream(out);
  }

  private static byte[] packed(String kind, byte[] content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = packer(kind, bytes)) {
      out.write(content);
    }
    return bytes.toByteArray();
  }

  private static byte[] zip(Map<String, String> files) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> file : new TreeMap<>(files).entrySet()) {
        zip.putNextEntry(new ZipEntry(file.getKey()));
        zip.write(file.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  /** Each sheet is rows of cells parted by commas. */
  private static byte[] workbook(String... sheets) throws IOException {
    Map<String, String> files = new TreeMap<>();
    StringBuilder names = new StringBuilder();
    StringBuilder relations = new StringBuilder();
    for (int i = 1; i <= sheets.length; i++) {
      names.append("<sheet name='S%d' sheetId='%1$d' r:id='r%1$d'/>".formatted(i));
      relations.append(
          "<Relationship Id='r%d' Type='%s/worksheet' Target='worksheets/sheet%1$d.xml'/>"
              .formatted(i, RELATIONS));
      StringBuilder rows = new StringBuilder();
      List<String> lines = sheets[i - 1].lines().toList();
      for (int row = 1; row <= lines.size(); row++) {
        rows.append("<row r='" + row + "'>");
        String[] cells = lines.get(row - 1).split(",", -1);
        for (int column = 0; column < cells.length; column++) {
          String form =
              cells[column].isEmpty()
                  ? ""
                  : cells[column].matches("[\\d.]+")
                      ? "<c r='%s%d'><v>%s</v></c>"
                      : "<c r='%s%d' t='inlineStr'><is><t>%s</t></is></c>";
          rows.append(form.formatted((char) ('A' + column), row, cells[column]));
        }
        rows.append("</row>");
      }
      files.put(
          "xl/worksheets/sheet" + i + ".xml",
          "<worksheet xmlns='" + SHEETS + "'><sheetData>" + rows + "</sheetData></worksheet>");
    }
    files.put(
        "xl/workbook.xml",
        "<workbook xmlns='%s' xmlns:r='%s'><sheets>%s</sheets></workbook>"
            .formatted(SHEETS, RELATIONS, names));
    files.put("xl/_rels/workbook.xml.rels", "<Relationships>" + relations + "</Relationships>");
    files.put(
        "[Content_Types].xml",
        "<Types><Override PartName='/xl/workbook.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/></Types>");
    return zip(files);
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "bz2", "xz", "zip"})
  void aPackedFileIsReadByItsInnerNameAndDamageIsNeverMissed(String kind) throws IOException {
    byte[] packed = packed(kind, LINKS.getBytes(StandardCharsets.UTF_8));
    assertThat(Reading.of("net.sif." + kind, packed).shape()).isEqualTo("a-b a-c");
    assertDamageIsRefused("net.sif." + kind, packed, "a-b a-c");
  }

  private static void assertDamageIsRefused(String name, byte[] packed, String shape) {
    int refused = 0;
    for (int at = 8; at < packed.length; at += 1 + packed.length / 150) {
      byte[] flipped = packed.clone();
      flipped[at] ^= 0x10;
      for (byte[] damaged : List.of(flipped, Arrays.copyOf(packed, at))) {
        try {
          // The damage may fall on what holds no data, but for a zip's name for its file.
          assertThat(Reading.of(name, damaged).shape())
              .isIn(shape, name.endsWith("zip") ? "a-pp" : shape);
        } catch (BadInputException e) {
          refused++;
        }
      }
    }
    assertThat(refused).isPositive();
  }

  @Test
  void anArchiveMustHoldOneFile() throws IOException {
    assertThat(Reading.of("t.zip", zip(Map.of("a.txt", "a b", "__MACOSX/._a.txt", "junk"))).shape())
        .isEqualTo("a-b");
    assertThatThrownBy(() -> Reading.of("t.zip", zip(Map.of("a.txt", "a b", "b.txt", "b c"))))
        .hasMessageContaining("holds 2 files");
  }

  @Test
  void aSheetIsReadAsATableAndOfSeveralTheOneWithLinks() throws IOException {
    byte[] links =
        workbook("Id,Label\n1,Oslo", "Our links\n\n,From,To\n,1.0,New York\n,New York,a \"b\"");
    assertThat(Reading.of("t.xlsx", links).shape()).isEqualTo("1-New York a \"b\"-New York");
    assertThat(Reading.of("t", workbook(",a,b,c\na,,1\nb,1,,1\nc,,1", "")).shape())
        .isEqualTo("a-b b-c");
    assertThatThrownBy(() -> Reading.of("t.xlsx", workbook("a,b", "b,c")))
        .hasMessageContaining("none of its 2 sheets");
    assertDamageIsRefused("t.xlsx", links, "1-New York a \"b\"-New York");
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "bz2", "xz", "zip"})
  void aBombIsRefusedInASmallHeap(String kind, @TempDir Path folder) throws Exception {
    Path bomb = folder.resolve("bomb." + kind);
    byte[] blanks = new byte[4 << 20];
    try (OutputStream file = Files.newOutputStream(bomb)) {
      if (kind.equals("zip")) {
        try (OutputStream out = packer(kind, file)) {
          for (int i = 0; i < 65; i++) {
            out.write(blanks);
          }
        }
      } else {
        byte[] member = packed(kind, blanks);
        for (int i = 0; i < 1000; i++) {
          file.write(member);
        }
      }
    }
    String jvm = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    java.lang.Process child =
        new ProcessBuilder(
                jvm,
                "-Xmx32m",
                "-cp",
                System.getProperty("java.class.path"),
                PackingTest.class.getName(),
                bomb.toString())
            .redirectErrorStream(true)
            .start();
    assertThat(new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .contains("larger than the limit of 256 MiB")
        .doesNotContain("OutOfMemory");
  }

  public static void main(String[] args) {
    System.out.println(new TopologyReader().read(Path.of(args[0])));
  }
}
