package io.menger.formats;

import static org.assertj.core.api.Assertions.assertThat;

import io.menger.api.BadInputException;
import io.menger.api.SeededRandom;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A damaged or misnamed file gives its graph or a refusal, and never another graph. */
class NeverMisreadTest {
  private static final int GRAPHS = 6;
  private static final List<String> TITLES =
      List.of("Our backbone", "Backbone", "Network 7", "Links, as of 2026");

  private final List<String> misread = new ArrayList<>();

  private static Dialect.Graph graph(int seed) {
    return Dialect.Graph.draw(seed, 5 + 2 * seed);
  }

  private void read(String name, String text, Dialect.Graph truth) {
    try {
      Reading reading = Reading.of(name, text);
      // No count shows that a line which ends the file has lost a digit.
      if (!Dialect.Graph.of(reading.network()).equals(truth)
          && reading.notes().stream()
              .noneMatch(note -> note.contains("its last number may be cut short"))) {
        misread.add(name + ":\n" + text);
      }
    } catch (BadInputException refused) {
      assertThat(refused).hasMessageStartingWith(name);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aSoundFileIsReadUnderItsOwnName(Dialect dialect) {
    for (int seed = 0; seed < GRAPHS; seed++) {
      assertThat(
              Dialect.Graph.of(
                  Reading.of("t." + dialect.extension, dialect.write(graph(seed))).network()))
          .isEqualTo(graph(seed));
    }
  }

  @ParameterizedTest
  @EnumSource
  void anotherExtensionOrNoneNeverGivesAnotherGraph(Dialect dialect) {
    readUnderOtherNames(dialect, List.of(Math.floorMod(dialect.name().hashCode(), GRAPHS)));
  }

  /** The quick tests give each dialect one of the graphs. */
  @Tag("soak")
  @ParameterizedTest
  @EnumSource
  void noGraphIsMisreadUnderAnotherNameOrAfterDamage(Dialect dialect) {
    List<Integer> seeds = IntStream.range(0, GRAPHS).boxed().toList();
    readUnderOtherNames(dialect, seeds);
    readDamaged(dialect, seeds);
  }

  private void readUnderOtherNames(Dialect dialect, List<Integer> seeds) {
    Set<String> names = new TreeSet<>(Set.of("t"));
    Stream.of(Dialect.values()).forEach(other -> names.add("t." + other.extension));
    Reading.READER.formats().forEach(format -> names.add("t." + format.name()));
    for (int seed : seeds) {
      for (String name : names) {
        read(name, dialect.write(graph(seed)), graph(seed));
      }
    }
    assertThat(misread.stream().limit(2)).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void damageNeverGivesAnotherGraphWhereTheFormatCanShowIt(Dialect dialect) {
    readDamaged(dialect, List.of(Math.floorMod(dialect.name().hashCode(), GRAPHS)));
  }

  private void readDamaged(Dialect dialect, List<Integer> seeds) {
    String name = "t." + dialect.extension;
    for (int seed : seeds) {
      Dialect.Graph graph = graph(seed);
      String text = dialect.write(graph);
      SeededRandom random = new SeededRandom(seed);
      if (dialect.declares != Dialect.Declares.NOTHING) {
        TITLES.forEach(title -> read(name, title + "\n" + text, graph));
      }
      List<String> lines = text.lines().toList();
      // The first lines are what declares the rest.
      int declaration =
          lines.get(0).length()
              + 1
              + (lines.size() > 1 ? lines.get(1).length() + 1 : -lines.get(0).length());
      for (int i = 0; i < 40 && dialect.declares != Dialect.Declares.NOTHING; i++) {
        read(name, text.substring(0, random.nextInt(declaration, text.length())), graph);
      }
      for (int line = 1; line < lines.size() && dialect.declares == Dialect.Declares.SIZE; line++) {
        List<String> rest = new ArrayList<>(lines);
        rest.remove(line);
        read(name, String.join("\n", rest) + "\n", graph);
        read(
            name,
            String.join("\n", lines.subList(0, Math.min(lines.size(), line + 1))) + "\n",
            graph);
      }
    }
    assertThat(misread.stream().limit(2)).isEmpty();
  }
}
