package io.menger.formats.internal;

import io.menger.api.SeededRandom;
import io.menger.api.internal.Text;
import java.util.List;

/** METIS and Chaco: a row of counts, and then each node's neighbours. */
public final class MetisFormat extends BuiltInFormat {

  /** Creates the plugin. */
  public MetisFormat() {
    super("metis", "METIS", "chaco");
  }

  /** Edge lists are named .graph too, so even then the first row must plausibly count the rest. */
  @Override
  Certainty certainty(ReaderInput input) {
    WordLines lines = new WordLines(input);
    List<String> head = lines.next();
    int nodes =
        head.size() < 2 || head.size() > 4 || !head.stream().allMatch(Names::isDigits)
            ? 0
            : Names.count(head.get(0));
    int rows = 0;
    boolean fits = nodes > 1 && (head.size() < 3 || head.get(2).matches("[01]{1,3}"));
    for (List<String> words = lines.next(); fits && !words.isEmpty(); words = lines.next()) {
      fits =
          ++rows <= nodes
              && words.stream()
                  .allMatch(
                      word ->
                          head.size() > 2
                              ? Names.isDigits(word)
                              : Names.count(word) >= 1 && Names.count(word) <= nodes);
    }
    return Certainty.LIKELY.when(
        fits
            && (canRead(input)
                || (input.extension().equals("graph")
                    && Names.count(head.get(1)) != rows
                    && (2L * rows >= nodes
                        || (head.size() == 2 && Names.count(head.get(1)) > nodes)))));
  }

  @Override
  void read(ReaderInput input) {
    if (!input.extension().equals("graph")) {
      noteGuess(input);
    }
    WordLines lines = new WordLines(input);
    List<String> head = lines.next();
    lines.declare(head, 0, 1);
    int promised = lines.number(head, 1, "the number of links");
    int code = head.size() > 2 ? lines.number(head, 2, "the code for weights") : 0;
    int weights =
        code / 10 % 10 == 0
            ? 0
            : head.size() > 3 ? lines.number(head, 3, "the number of weights") : 1;
    long first = (long) weights + (code / 100 == 0 ? 0 : 1);
    long found = 0;
    // A link's hash is added at one end and subtracted at the other, so the sum must end at 0.
    long unmatched = 0;
    for (int v = 1; v <= lines.nodes(); v++) {
      List<String> words = lines.nextEvenIfBlank();
      for (long i = first; i < words.size(); i += code % 10 == 0 ? 1 : 2) {
        int other = Integer.parseInt(lines.node(words, (int) i));
        unmatched +=
            Integer.signum(other - v)
                * new SeededRandom((long) Math.min(v, other) << Integer.SIZE | Math.max(v, other))
                    .nextLong();
        if (other >= v) {
          input.draft().link(Integer.toString(v), Integer.toString(other), lines.line());
          found++;
        }
      }
    }
    if (!lines.next().isEmpty()) {
      throw lines.error(
          "there are more rows than the " + Text.count(lines.nodes(), "node") + " announced");
    }
    lines.checkCount(found, promised);
    if (unmatched != 0) {
      throw lines.error(
          "in METIS each link stands in the rows of both its ends, and here some do not: a row may be missing");
    }
  }
}
