package io.menger.lab.sweep;

import io.menger.api.BadInputException;
import io.menger.api.internal.Text;
import io.menger.core.internal.options.OptionType;
import io.menger.core.internal.options.RunOption;
import io.menger.core.plugin.Plugins;
import io.menger.formats.yaml.YamlValue;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Turns a plan into combinations, and refuses every mistake that shows without running them. */
final class PlanReader {
  private static final String TOPOLOGIES = "topologies";
  private static final int MOST_RUNS = 1_000_000;
  private static final int MOST_COMBINATIONS = 100_000;
  private static final long LARGEST = 999_999_999_999_999_999L;
  private static final Pattern RANGE = Pattern.compile("(\\d{1,18}) *(?:\\.\\.|-) *(\\d{1,18})");
  private static final Pattern LOOSE_PARAMETER = Pattern.compile("\\w+=[\\w$.]+");

  private final Plugins plugins;
  private final Set<Combination> combinations = new LinkedHashSet<>();
  private long runs;

  private PlanReader(Plugins plugins) {
    this.plugins = plugins;
  }

  static List<Combination> read(Path file, Plugins plugins) {
    YamlValue plan =
        YamlValue.read(file).orElseThrow(() -> new BadInputException(file + ": the plan is empty"));
    YamlValue format = plan.fields().get("format");
    if (format != null && !format.text().equals("1")) {
      throw format.error("this Menger reads plans of format 1, not " + format.text());
    }
    Map<String, YamlValue> shared = fields(plan, "format", "groups");
    PlanReader reader = new PlanReader(plugins);
    YamlValue groups = shared.get("groups");
    if (groups == null) {
      reader.addGroup(plan, shared, Map.of());
    } else {
      choices(groups).forEach(group -> reader.addGroup(group, shared, fields(group, "name")));
    }
    return List.copyOf(reader.combinations);
  }

  private static Map<String, YamlValue> fields(YamlValue entry, String... extraKeys) {
    List<String> known = new ArrayList<>(List.of(TOPOLOGIES));
    Combination.AXES.forEach(axis -> known.add(axis.keys.plan()));
    known.add("seeds");
    known.addAll(List.of(extraKeys));
    entry.fields().forEach(PlanReader::refuseLooseParameter);
    return entry.withOnly(known.toArray(String[]::new)).fields();
  }

  /** Returns the items of a list, or a single value alone. */
  static List<YamlValue> choices(YamlValue entry) {
    if (entry.asList().isEmpty()) {
      throw entry.error("it is an empty list, which leaves nothing to run");
    }
    return entry.asList();
  }

  private static void refuseLooseParameter(String text, YamlValue where) {
    if (LOOSE_PARAMETER.matcher(text).matches()) {
      throw where.error(
          "'%s' was cut from a generator at its comma. Inside [ ] or { }, put a generator in quotes."
              .formatted(text));
    }
  }

  private void addGroup(
      YamlValue group, Map<String, YamlValue> shared, Map<String, YamlValue> own) {
    Map<String, YamlValue> fields = new HashMap<>(shared);
    fields.putAll(own);
    YamlValue topologies = fields.get(TOPOLOGIES);
    if (topologies == null) {
      throw group.error("there are no topologies. Add a line such as 'topologies: prism:m=5'");
    }
    YamlValue placements = fields.get(RunOption.PLACEMENT.keys.plan());
    if (placements != null && fields.containsKey(RunOption.FAULTY.keys.plan())) {
      throw placements.error("faulty names the faulty nodes and placements chooses them: give one");
    }
    String name = Optional.ofNullable(fields.get("name")).map(YamlValue::text).orElse("");
    List<Long> seeds =
        Optional.ofNullable(fields.get("seeds")).map(PlanReader::seeds).orElse(List.of(1L));
    choices(topologies).forEach(item -> refuseLooseParameter(item.text(), item));
    requireFew(topologies, choices(topologies).size());
    List<Combination> product =
        choices(topologies).stream()
            .map(item -> new Combination(name, item.text(), Map.of(), seeds))
            .toList();
    for (RunOption axis : Combination.AXES) {
      YamlValue entry = fields.get(axis.keys.plan());
      if (entry != null && axis != RunOption.SETTINGS) {
        List<List<String>> values = values(axis, entry);
        requireFew(entry, (long) product.size() * values.size());
        product =
            product.stream()
                .flatMap(c -> values.stream().map(value -> c.with(axis, value)))
                .toList();
      }
    }
    List<YamlValue> layers =
        Stream.of(shared, own)
            .map(f -> f.get(RunOption.SETTINGS.keys.plan()))
            .filter(Objects::nonNull)
            .toList();
    PlannedSettings settings = new PlannedSettings(plugins, layers, product);
    product.stream().flatMap(settings::applyTo).forEach(combination -> add(combination, group));
  }

  private void add(Combination combination, YamlValue group) {
    runs += combinations.add(combination) ? combination.seeds().size() : 0;
    requireFew(group, combinations.size());
    requireAtMost(group, runs, MOST_RUNS, "run");
  }

  static void requireFew(YamlValue where, long combinations) {
    requireAtMost(where, combinations, MOST_COMBINATIONS, "combination");
  }

  private static void requireAtMost(YamlValue where, long size, int limit, String noun) {
    if (size > limit) {
      throw where.error("that makes more than " + Text.count(limit, noun) + ". Split the plan.");
    }
  }

  private List<List<String>> values(RunOption axis, YamlValue entry) {
    if (!axis.type.equals(OptionType.NODES)) {
      return choices(entry).stream().map(item -> List.of(word(axis, item))).toList();
    }
    List<YamlValue> sets =
        choices(entry).stream().anyMatch(YamlValue::isList) ? choices(entry) : List.of(entry);
    return sets.stream().map(set -> choices(set).stream().map(YamlValue::text).toList()).toList();
  }

  private String word(RunOption axis, YamlValue item) {
    switch (axis) {
      case PROTOCOL, OVER -> item.as(plugins::protocol);
      case ADVERSARY -> item.as(plugins::adversary);
      case SCHEDULER -> item.as(plugins::scheduler);
      case CHANNEL -> item.as(plugins::channel);
      default -> {}
    }
    if (axis.type.equals(OptionType.INT)) {
      return Long.toString(count(item, Integer.MAX_VALUE));
    } else if (axis.type.equals(OptionType.LONG)) {
      return Long.toString(count(item, LARGEST));
    } else if (axis.type.equals(OptionType.BOOLEAN)) {
      return Boolean.toString(flag(item));
    }
    return item.as(axis::checked);
  }

  private static long count(YamlValue item, long most) {
    if (!item.text().matches("\\d{1,18}") || Long.parseLong(item.text()) > most) {
      throw item.mustBe(String.format(Locale.ROOT, "a whole number from 0 to %,d", most));
    }
    return Long.parseLong(item.text());
  }

  /** A plan takes YAML's other words for true and false too. A node's config does not. */
  private static boolean flag(YamlValue item) {
    return switch (item.text().toLowerCase(Locale.ROOT)) {
      case "yes", "on" -> true;
      case "no", "off" -> false;
      default -> item.flag();
    };
  }

  /** A number alone is a count of seeds from 1. In a list it is one seed. */
  private static List<Long> seeds(YamlValue entry) {
    Set<Long> seeds = new LinkedHashSet<>();
    for (YamlValue item : choices(entry)) {
      Matcher range = RANGE.matcher(item.text());
      long last = range.matches() ? Long.parseLong(range.group(2)) : count(item, LARGEST);
      long first = range.matches() ? Long.parseLong(range.group(1)) : entry.isList() ? last : 1;
      if (last < first) {
        throw item.error(
            "'" + item.text() + "' holds no seed. Give a count, or a range such as 1..10");
      }
      requireAtMost(item, seeds.size() + last - first + 1, MOST_RUNS, "run");
      LongStream.rangeClosed(first, last).forEach(seeds::add);
    }
    return List.copyOf(seeds);
  }
}
