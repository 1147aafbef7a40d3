package io.menger.formats.internal;

import io.menger.api.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** Turns one sheet of an .xlsx workbook into text with tabs, whose lines are its rows. */
final class Workbook {
  private static final int MAX_ROWS = 1 << 20;
  private static final int HEADER_CHARS = 20_000;
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[\t\r\n\"]|\\A'");

  private record Table(String name, String text) {}

  private Workbook() {}

  /**
   * Takes the only sheet that holds anything, or else the only one whose header names a link's
   * ends.
   */
  static String textOf(byte[] bytes, ReadOptions options, SourceFile sourceFile) {
    List<Table> tables = tables(bytes, sourceFile);
    if (tables.size() <= 1) {
      return tables.isEmpty() ? "" : tables.get(0).text;
    }
    List<Table> ofLinks =
        tables.stream()
            .filter(
                table ->
                    new RowScanner(table.text, Delimiter.TAB, sourceFile)
                        .rows(HEADER_CHARS).stream()
                            .limit(TableHead.MAX_ROWS)
                            .anyMatch(row -> Columns.named(row, options).isPresent()))
            .toList();
    if (ofLinks.size() != 1) {
      throw sourceFile.error(
          "%s of its %s sheets have a header that names a link's ends. Save the right sheet alone"
              .formatted(ofLinks.isEmpty() ? "none" : ofLinks.size(), tables.size()));
    }
    sourceFile.note(
        "read only the sheet " + Names.quote(ofLinks.get(0).name) + ", of " + tables.size());
    return ofLinks.get(0).text;
  }

  private static List<Table> tables(byte[] bytes, SourceFile sourceFile) {
    List<Table> tables = new ArrayList<>();
    try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(bytes))) {
      long room = FileLimits.BYTES;
      for (Sheet sheet : workbook.getSheets().toList()) {
        String text = text(sheet, room, sourceFile);
        room -= text.length();
        if (!text.isBlank()) {
          tables.add(new Table(sheet.getName(), text));
        }
      }
    } catch (BadInputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw sourceFile.error("this workbook is damaged: save the sheet again, or as CSV");
    }
    return tables;
  }

  /**
   * Returns a sheet as text. Many cells can share one long string, so the size is checked again.
   */
  private static String text(Sheet sheet, long room, SourceFile sourceFile) throws IOException {
    StringBuilder text = new StringBuilder();
    int line = 1;
    try (Stream<Row> rows = sheet.openStream()) {
      for (Iterator<Row> next = rows.iterator(); next.hasNext(); ) {
        Row row = next.next();
        for (; line < Math.min(row.getRowNum(), MAX_ROWS); line++) {
          text.append('\n');
        }
        for (int column = 0; column < row.getCellCount(); column++) {
          text.append(column > 0 ? "\t" : "").append(field(row.getCell(column)));
          if (text.length() > room) {
            throw sourceFile.tooLarge();
          }
        }
        text.append('\n');
        line++;
      }
    }
    return text.toString();
  }

  private static String field(@Nullable Cell cell) {
    String text =
        cell == null
            ? ""
            : cell.getType() == CellType.STRING
                ? cell.getText()
                : Names.plainNumber(Objects.requireNonNullElse(cell.getRawValue(), ""));
    return NEEDS_QUOTES.matcher(text).find() ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }
}
