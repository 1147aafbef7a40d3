package io.menger.core.generator;

import io.menger.api.BadInputException;
import io.menger.api.Topology;
import io.menger.api.internal.Text;
import io.menger.core.connectivity.CompactGraph;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * Makes graphs from specs such as {@code regular:n=100,d=5,seed=1}. A spec gives the same graph on
 * every machine and Java version. Every parameter is required but {@code seed}, which defaults to
 * 1.
 */
public final class Generators {
  /** The most nodes that a generated graph may have. */
  public static final int MAX_NODES = 4_000_000;

  /** The most edges that a generated graph may have. */
  public static final int MAX_EDGES = 20_000_000;

  /**
   * One generator, as listed to users.
   *
   * @param name what a spec starts with
   * @param example a spec that gives every parameter
   * @param description one line about the graphs
   */
  public record Info(String name, String example, String description) {}

  private record Family(Info info, Function<GeneratorSpec, GeneratedGraph> maker) {}

  private static final List<Family> FAMILIES =
      List.of(
          plain(
              "regular:n=100,d=5,seed=1",
              "random, every node of degree d; redrawn until d-connected",
              RandomRegular::generate),
          plain(
              "harary:n=20,d=5",
              "a ring with chords: d-connected with the fewest edges",
              FixedFamilies::harary),
          plain(
              "hypercube:d=5",
              "2^d nodes, joined where their numbers differ in one bit; d-connected",
              FixedFamilies::hypercube),
          plain(
              "prism:m=3",
              "two rings of m nodes joined by rungs; 3-connected",
              FixedFamilies::prism),
          plain(
              "torus:w=8,h=8", "a w by h grid that wraps round; 4-connected", FixedFamilies::torus),
          plain("complete:n=4", "every two nodes joined; (n-1)-connected", FixedFamilies::complete),
          plain(
              "chain:cliques=10,d=5",
              "a row of cliques of d nodes joined by matchings; d-connected",
              FixedFamilies::chain),
          plain(
              "wheel:n=20,d=5",
              "a ring, and d-2 hubs joined to every node; d-connected",
              FixedFamilies::wheel),
          family(
              "geometric:n=100,r=0.25,seed=1",
              "random points in the unit square, joined within distance r; may be disconnected",
              RandomGeometric::generate));

  private static final Pattern SPEC_SHAPE =
      Pattern.compile("[A-Za-z][\\w-]+:\\s*\\w+\\s*=[^/\\\\]*");

  private Generators() {}

  private static Family plain(
      String example, String description, Function<GeneratorSpec, CompactGraph> maker) {
    return family(example, description, spec -> new GeneratedGraph(maker.apply(spec), List.of()));
  }

  private static Family family(
      String example, String description, Function<GeneratorSpec, GeneratedGraph> maker) {
    return new Family(new Info(nameIn(example), example, description), maker);
  }

  /** Returns every generator, in a fixed order. */
  public static List<Info> list() {
    return FAMILIES.stream().map(Family::info).toList();
  }

  /**
   * Returns whether the text is meant as a spec rather than a file's name: it starts with a
   * generator's name, or has the shape {@code word:key=value}. It may still be a faulty one.
   */
  public static boolean isSpec(String text) {
    return find(nameIn(text)).isPresent() || SPEC_SHAPE.matcher(text).matches();
  }

  /**
   * Makes the graph of a spec.
   *
   * @throws BadInputException if the spec is faulty, or its graph cannot exist or is too large
   */
  public static GeneratedGraph generate(String spec) {
    String name = nameIn(spec);
    Family family =
        find(name)
            .orElseThrow(
                () -> Text.unknown("generator", name, list().stream().map(Info::name).toList()));
    return family.maker().apply(new GeneratorSpec(spec, family.info()));
  }

  /** Returns {@code generate(spec).graph()}. */
  public static CompactGraph graph(String spec) {
    return generate(spec).graph();
  }

  /** Returns the graph of a spec with its nodes named 0 to n-1. */
  public static Topology topology(String spec) {
    return graph(spec).toTopology();
  }

  private static Optional<Family> find(String name) {
    return FAMILIES.stream().filter(family -> family.info().name().equals(name)).findFirst();
  }

  private static String nameIn(String spec) {
    return spec.split(":", 2)[0].strip();
  }
}
