package io.menger.core.trace;

import io.menger.api.BadInputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** The lines of a trace file, with a limit on their length and a running checksum. */
final class CheckedLines {
  private static final int MAX_LINE_BYTES = 256 << 20;

  private final InputStream in;
  private final String file;
  private final CRC32 checksum = new CRC32();
  private final byte[] buffer = new byte[1 << 16];
  private int position;
  private int end;
  private long checksumBefore;
  private int number;

  CheckedLines(InputStream in, String file) {
    this.in = in;
    this.file = file;
  }

  /** Returns the next line that is not blank, or null at the end. */
  @Nullable String next() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    while (!isAtEnd()) {
      number++;
      readLine(bytes);
      // An editor or a checkout may have added a byte order mark or carriage returns.
      String line = bytes.toString(StandardCharsets.UTF_8).replace("\uFEFF{", "{").strip();
      if (!line.isEmpty()) {
        checksumBefore = checksum.getValue();
        checksum.update(line.getBytes(StandardCharsets.UTF_8));
        return line;
      }
      bytes.reset();
    }
    return null;
  }

  private void readLine(ByteArrayOutputStream line) throws IOException {
    while (!isAtEnd()) {
      int start = position;
      while (position < end && buffer[position] != '\n') {
        position++;
      }
      line.write(buffer, start, position - start);
      if (line.size() > MAX_LINE_BYTES) {
        throw error("line " + number + " is longer than " + (MAX_LINE_BYTES >> 20) + " MiB");
      }
      if (position < end) {
        position++;
        return;
      }
    }
  }

  boolean isAtEnd() throws IOException {
    if (position == end) {
      position = 0;
      end = Math.max(0, in.read(buffer));
    }
    return end == 0;
  }

  /** Returns the CRC-32 of the lines before the latest, without their line ends. */
  long checksumBefore() {
    return checksumBefore;
  }

  int number() {
    return number;
  }

  BadInputException error(String problem) {
    return new BadInputException(file + ": " + problem);
  }
}
