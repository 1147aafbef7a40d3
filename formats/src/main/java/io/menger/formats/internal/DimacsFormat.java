package io.menger.formats.internal;

import io.menger.api.internal.Text;
import java.util.List;
import java.util.regex.Pattern;

/** The DIMACS challenges' graphs. */
public final class DimacsFormat extends BuiltInFormat {

  private static final Pattern PROBLEM = Pattern.compile("(?i)p\\s++[a-z]++\\s++\\d++\\s++\\d++.*");

  /** Creates the plugin. */
  public DimacsFormat() {
    super("dimacs", "DIMACS", "col", "clq", "gr", "max");
  }

  @Override
  Certainty certainty(ReaderInput input) {
    return Certainty.SURE.when(
        input
            .text()
            .lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty() && "cC#%".indexOf(line.charAt(0)) < 0)
            .findFirst()
            .filter(line -> PROBLEM.matcher(line).matches())
            .isPresent());
  }

  @Override
  void read(ReaderInput input) {
    WordLines lines = new WordLines(input);
    long promised = 0;
    long found = 0;
    int[] highest = new int[2];
    for (List<String> words = lines.next(); !words.isEmpty(); words = lines.next()) {
      String kind = Names.lower(words.get(0));
      // The PACE challenges leave out the letter.
      boolean bare = Names.isDigits(kind) && words.size() == 2;
      if (kind.equals("p")) {
        lines.declare(words, 2, 1);
        promised = lines.number(words, 3, "the number of links");
      } else if (bare || kind.equals("e") || kind.equals("a")) {
        lines.link(words, bare ? 0 : 1);
        found++;
        for (int end = 0; end < 2; end++) {
          highest[end] = Math.max(highest[end], Names.count(words.get(end + (bare ? 0 : 1))));
        }
        if (kind.equals("a")) {
          input.draft().markDirected();
        }
      } else if (!kind.startsWith("c") && !kind.matches("[nvdx]")) {
        throw lines.error("a DIMACS line starts with c, p, e, a or n, not " + Names.quote(kind));
      }
    }
    // Some colouring benchmarks announce twice as many links as they list, and others half as many.
    // A sorted file that was cut in half looks like the first kind, but one of its columns then
    // lacks the high node numbers.
    if (2 * found == promised
        && 10L * (Math.min(highest[0], highest[1]) + 1) >= 9L * lines.nodes()) {
      input.note("it announces " + Text.count(promised, "link") + ", and lists half as many");
    } else if (found != 2 * promised) {
      lines.checkCount(found, promised);
    }
  }
}
