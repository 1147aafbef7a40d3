package io.menger.formats.internal;

import io.menger.api.BadInputException;
import io.menger.api.internal.Text;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.MemoryLimitException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/**
 * Unpacks gzip, bzip2, xz and zip. The data is unpacked once just to measure it, so a decompression
 * bomb is refused before it takes memory.
 */
final class Unpacking {
  private static final int PIECE = 1 << 16;
  private static final int MAX_LAYERS = 3;

  /** What {@code xz -9} needs, and a little more. */
  private static final int XZ_MEMORY_KIB = 66 << 10;

  /** A file's bytes, and its name within any archive. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
  record Content(byte[] bytes, String name, boolean isWorkbook) {}

  private interface Opener {
    InputStream open() throws IOException;
  }

  private Unpacking() {}

  static Content read(InputStream in, SourceFile sourceFile) throws IOException {
    Content content = new Content(readAll(in, sourceFile), sourceFile.file(), false);
    for (int layers = 0; !content.isWorkbook(); layers++) {
      String packing = packingOf(content.bytes());
      if (packing.isEmpty()) {
        break;
      }
      if (layers == MAX_LAYERS) {
        throw sourceFile.error("it is packed more than " + MAX_LAYERS + " times over: unpack it");
      }
      content = unpack(content, packing, sourceFile);
    }
    return content;
  }

  /** Reads in pieces, so that a file over the limit is refused before it has been copied. */
  private static byte[] readAll(InputStream in, SourceFile sourceFile) throws IOException {
    List<byte[]> pieces = new ArrayList<>();
    int size = 0;
    for (byte[] piece = in.readNBytes(PIECE); piece.length > 0; piece = in.readNBytes(PIECE)) {
      pieces.add(piece);
      size += piece.length;
      if (size > FileLimits.BYTES) {
        throw sourceFile.tooLarge();
      }
    }
    ByteBuffer whole = ByteBuffer.allocate(size);
    pieces.forEach(whole::put);
    return whole.array();
  }

  private static String packingOf(byte[] bytes) {
    String head = new String(bytes, 0, Math.min(bytes.length, 8), StandardCharsets.ISO_8859_1);
    if (head.startsWith("\37\213")) {
      return "gzip";
    } else if (head.matches("(?s)BZh[1-9](1AY&|\27rE8)")) {
      return "bzip2";
    } else if (head.startsWith("\3757zXZ")) {
      return "xz";
    }
    return head.startsWith("PK\3\4") || head.startsWith("PK\5\6") ? "zip" : "";
  }

  private static Content unpack(Content packed, String packing, SourceFile sourceFile) {
    try {
      if (packing.equals("zip")) {
        return unzip(packed, sourceFile);
      }
      Opener opener =
          () -> {
            InputStream raw = new ByteArrayInputStream(packed.bytes());
            return switch (packing) {
              case "gzip" -> new GZIPInputStream(raw, PIECE);
              case "bzip2" -> new BZip2CompressorInputStream(raw, true);
              default ->
                  XZCompressorInputStream.builder()
                      .setInputStream(raw)
                      .setDecompressConcatenated(true)
                      .setMemoryLimitKiB(XZ_MEMORY_KIB)
                      .get();
            };
          };
      try (InputStream measured = opener.open()) {
        return new Content(
            take(opener, measure(measured, FileLimits.BYTES, sourceFile)), packed.name(), false);
      }
    } catch (MemoryLimitException e) {
      throw sourceFile.error("its xz data needs more memory than that of xz -9: unpack it");
    } catch (BadInputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The libraries answer some damage with an unchecked exception.
      throw sourceFile.error("the " + packing + " data is damaged or cut short");
    }
  }

  private static Content unzip(Content packed, SourceFile sourceFile) throws IOException {
    try (ZipFile zip =
        ZipFile.builder()
            .setSeekableByteChannel(new SeekableInMemoryByteChannel(packed.bytes()))
            .get()) {
      List<ZipArchiveEntry> files = Collections.list(zip.getEntries());
      files.removeIf(
          file ->
              file.isDirectory()
                  || file.getName().startsWith("__MACOSX/")
                  || file.getName().endsWith(".DS_Store"));
      boolean isWorkbook = zip.getEntry("xl/workbook.xml") != null;
      if (!isWorkbook && files.size() != 1) {
        throw sourceFile.error(
            zip.getEntry("content.xml") != null || zip.getEntry("[Content_Types].xml") != null
                ? "this is an office document, but no .xlsx workbook: save the table as .xlsx or CSV"
                : "this zip archive holds "
                    + Text.count(files.size(), "file")
                    + ": unpack it, and give the topology file");
      }
      int size = 0;
      for (ZipArchiveEntry file : isWorkbook ? Collections.list(zip.getEntries()) : files) {
        if (!zip.canReadEntryData(file)) {
          throw sourceFile.error(
              "this zip archive is encrypted, or packed in a rare way: unpack it");
        }
        try (CheckedInputStream in =
            new CheckedInputStream(zip.getInputStream(file), new CRC32())) {
          size += measure(in, FileLimits.BYTES - size, sourceFile);
          if (in.getChecksum().getValue() != file.getCrc()) {
            throw new IOException("a checksum is wrong");
          }
        }
      }
      return isWorkbook
          ? new Content(packed.bytes(), "", true)
          : new Content(
              take(() -> zip.getInputStream(files.get(0)), size), files.get(0).getName(), false);
    }
  }

  private static int measure(InputStream in, int most, SourceFile sourceFile) throws IOException {
    byte[] piece = new byte[PIECE];
    int size = 0;
    for (int read = in.read(piece); read >= 0; read = in.read(piece)) {
      size += read;
      if (size > most) {
        throw sourceFile.tooLarge();
      }
    }
    return size;
  }

  private static byte[] take(Opener opener, int size) throws IOException {
    try (InputStream in = opener.open()) {
      byte[] bytes = new byte[size];
      if (in.readNBytes(bytes, 0, size) < size) {
        throw new EOFException();
      }
      return bytes;
    }
  }
}
