package io.menger.formats.internal;

import io.menger.api.internal.Text;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rocketfuel's maps of routers. Addresses outside the provider are left out. */
public final class RocketfuelFormat extends BuiltInFormat {
  private static final Pattern NEIGHBOR = Pattern.compile("<(\\d++)>");
  private static final Pattern MARK = Pattern.compile("(-\\d++ ++=.*+\\s++)*+\\d++ ++@\\S.*->");

  /** Creates the plugin. */
  public RocketfuelFormat() {
    super(MARK, "rocketfuel", "a Rocketfuel map", "cch");
  }

  @Override
  void read(ReaderInput input) {
    WordLines lines = new WordLines(input);
    int outside = 0;
    for (List<String> words = lines.next(); !words.isEmpty(); words = lines.next()) {
      if (words.get(0).matches("-\\d++")) {
        outside++;
        continue;
      }
      int arrow = words.indexOf("->");
      if (arrow < 2
          || !Names.isDigits(words.get(0))
          || !words.get(words.size() - 1).matches("r\\d++")) {
        throw lines.error(
            "expected a router, its place, '->', its neighbours, its name and its radius, but found "
                + WordLines.quoted(words));
      }
      input
          .draft()
          .declare(
              words.get(0),
              lines.line(),
              Map.of("label", words.get(words.size() - 2).replaceAll("^=|!$", "")));
      Matcher neighbor = NEIGHBOR.matcher(String.join(" ", words.subList(arrow, words.size())));
      while (neighbor.find()) {
        input.draft().link(words.get(0), neighbor.group(1), lines.line());
      }
    }
    input.draft().noteUndeclaredEnds();
    if (outside > 0) {
      input.note("left out " + Text.count(outside, "external node"));
    }
  }
}
