package io.menger.formats.internal;

import io.menger.api.internal.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Handles unconnected ports and fully qualified names in tables of cables or LLDP neighbours. */
final class DeviceTable {
  private static final Pattern NOBODY = Pattern.compile("(?i)|-++|n/?a|none|null|no neighbou?r");

  private DeviceTable() {}

  /** Returns the rows that are links, and adds the devices of the others. */
  static List<TableRow> links(List<TableRow> body, Columns columns, ReaderInput input) {
    List<TableRow> links = new ArrayList<>();
    for (TableRow row : body) {
      List<String> ends = columns.ends(row).filter(end -> !NOBODY.matcher(end).matches()).toList();
      // With no first device, the row may belong to the one above.
      if (ends.size() == 2 || row.field(columns.source()).isEmpty()) {
        links.add(row);
      } else {
        ends.forEach(end -> input.draft().mention(end, row.line()));
      }
    }
    if (links.size() < body.size()) {
      input.note(
          "left out " + Text.count(body.size() - links.size(), "row") + " with no second device");
    }
    Set<String> locals =
        body.stream().map(row -> row.field(columns.source())).collect(Collectors.toSet());
    Map<String, String> fullNames = new TreeMap<>();
    links.replaceAll(row -> withoutDomain(row, columns.target(), locals, fullNames, input));
    fullNames.entrySet().stream()
        .findFirst()
        .ifPresent(
            one ->
                input.note(
                    "took "
                        + Names.quote(one.getValue())
                        + " for "
                        + Names.quote(one.getKey())
                        + (fullNames.size() > 1
                            ? ", and likewise " + (fullNames.size() - 1) + " more"
                            : "")));
    return links;
  }

  private static TableRow withoutDomain(
      TableRow row,
      int column,
      Set<String> locals,
      Map<String, String> fullNames,
      ReaderInput input) {
    String full = row.field(column);
    String host = full.substring(0, Math.max(0, full.indexOf('.')));
    if (locals.contains(full) || host.isEmpty() || Names.isDigits(host) || !locals.contains(host)) {
      return row;
    }
    String earlier = fullNames.putIfAbsent(host, full);
    if (earlier != null && !earlier.equals(full)) {
      throw input.error(
          row.line(),
          "%s could be %s or %s. Write each device's name in one way"
              .formatted(Names.quote(host), Names.quote(earlier), Names.quote(full)));
    }
    List<String> fields = new ArrayList<>(row.fields());
    fields.set(column, host);
    return row.with(fields);
  }
}
