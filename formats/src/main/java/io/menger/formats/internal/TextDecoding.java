package io.menger.formats.internal;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns a file's bytes into text: the one place that knows of encodings. */
final class TextDecoding {
  private static final int HEAD_BYTES = 1024;

  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final Pattern DECLARED =
      Pattern.compile("\\A\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([\\w.:-]+)");

  private record Mark(String bytes, String meaning) {}

  private static final List<Mark> BYTE_ORDER_MARKS =
      List.of(
          new Mark("\357\273\277", "UTF-8"),
          new Mark("\377\376\0\0", "UTF-32LE"),
          new Mark("\0\0\376\377", "UTF-32BE"),
          new Mark("\377\376", "UTF-16LE"),
          new Mark("\376\377", "UTF-16BE"));

  private static final List<Mark> NOT_TEXT =
      List.of(
          new Mark(
              "\320\317\21\340",
              "an old or encrypted Excel workbook: save the sheet as .xlsx or CSV"),
          new Mark("%PDF-", "a PDF document, not a topology file"),
          new Mark("SQLite format 3", "an SQLite database: export the links as CSV"),
          new Mark("7z\274\257", "a 7z archive: unpack it"),
          new Mark("(\265/\375", "compressed with zstd: unpack it, or use gzip, bzip2 or xz"));

  private TextDecoding() {}

  /** Decodes in the given encoding, unless a byte-order mark says another. */
  static String read(byte[] bytes, @Nullable Charset given, SourceFile sourceFile) {
    String head =
        new String(bytes, 0, Math.min(bytes.length, HEAD_BYTES), StandardCharsets.ISO_8859_1);
    for (Mark mark : NOT_TEXT) {
      if (head.startsWith(mark.bytes)) {
        throw sourceFile.error("this is " + mark.meaning);
      }
    }
    if (head.startsWith("ustar\0", 257) || head.startsWith("ustar  \0", 257)) {
      throw sourceFile.error("this is a tar archive: unpack it, and give the topology file inside");
    }
    for (Mark mark : BYTE_ORDER_MARKS) {
      if (head.startsWith(mark.bytes)) {
        return decode(bytes, mark.bytes.length(), Charset.forName(mark.meaning), sourceFile);
      }
    }
    return decode(bytes, 0, given != null ? given : guess(head), sourceFile);
  }

  private static Charset guess(String head) {
    if (head.length() >= 4 && (head.charAt(0) == 0) != (head.charAt(1) == 0)) {
      return head.charAt(0) == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
    Matcher declared = DECLARED.matcher(head);
    // A declaration that could be read a byte at a time is not in UTF-16, whatever it says.
    if (declared.find() && !Names.lower(declared.group(1)).matches("utf.*|(us-)?ascii")) {
      try {
        return Charset.forName(declared.group(1));
      } catch (IllegalArgumentException unknown) {
        return StandardCharsets.UTF_8;
      }
    }
    return StandardCharsets.UTF_8;
  }

  private static String decode(byte[] bytes, int start, Charset charset, SourceFile sourceFile) {
    String quick = new String(bytes, start, bytes.length - start, charset);
    if (quick.indexOf(0xfffd) < 0) {
      return quick;
    }
    Optional<String> doubleByte =
        charset.equals(StandardCharsets.UTF_8) ? doubleByte(bytes, sourceFile) : Optional.empty();
    if (doubleByte.isPresent()) {
      return doubleByte.get();
    }
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes, start, bytes.length - start);
    CharBuffer out = CharBuffer.allocate(Math.max(bytes.length, quick.length()));
    int firstStray = -1;
    while (decoder.decode(in, out, true).isError()) {
      if (!charset.equals(StandardCharsets.UTF_8)) {
        throw sourceFile.error(
            lineOf(quick, out.position()),
            "this is not valid " + charset + ". Name the file's encoding with --encoding");
      }
      firstStray = firstStray < 0 ? out.position() : firstStray;
      out.put(western(in.get()));
    }
    if (firstStray >= 0) {
      if (quick.chars().limit(HEAD_BYTES).filter(c -> c < '\t').count() > 2) {
        throw sourceFile.error("this is binary data, not a topology in a text format");
      }
      sourceFile.note(
          lineOf(quick, firstStray),
          "read bytes that are not UTF-8 as windows-1252. If names look wrong, give --encoding");
    }
    return out.flip().toString();
  }

  /**
   * Tries the East Asian code pages if a backslash may be the second byte of a letter. Any other
   * wrong guess only garbles names, but a false backslash would escape a quote.
   */
  private static Optional<String> doubleByte(byte[] bytes, SourceFile sourceFile) {
    if (IntStream.range(3, bytes.length)
            .noneMatch(
                i ->
                    bytes[i] == '\\'
                        && bytes[i - 1] < 0
                        && (bytes[i - 2] < 0 || bytes[i - 3] < 0 || bytes[i - 2] == '"'))
        || decodes(bytes, StandardCharsets.UTF_8)) {
      return Optional.empty();
    }
    for (String name : List.of("windows-31j", "GBK")) {
      if (Charset.isSupported(name) && decodes(bytes, Charset.forName(name))) {
        sourceFile.note(
            "it is not UTF-8, so read it as " + name + ". If names look wrong, give --encoding");
        return Optional.of(new String(bytes, Charset.forName(name)));
      }
    }
    return Optional.empty();
  }

  private static boolean decodes(byte[] bytes, Charset charset) {
    return !charset
        .newDecoder()
        .decode(ByteBuffer.wrap(bytes), CharBuffer.allocate(bytes.length), true)
        .isError();
  }

  /** Decodes a byte as windows-1252. Its five undefined bytes stay distinct, so no names merge. */
  private static char western(byte stray) {
    char c = new String(new byte[] {stray}, WESTERN).charAt(0);
    return c == 0xfffd ? (char) (stray & 0xff) : c;
  }

  private static int lineOf(String text, int offset) {
    TextCursor cursor = new TextCursor(text);
    cursor.skip(offset);
    return cursor.line();
  }
}
