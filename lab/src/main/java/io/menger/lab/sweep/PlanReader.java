package io.menger.lab.sweep;

import io.menger.api.internal.Text;
import io.menger.core.internal.options.OptionType;
import io.menger.core.internal.options.RunOption;
import io.menger.core.plugin.Plugins;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Turns a plan into combinations, refusing any slip that shows without running them. */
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
    PlanValue plan = PlanValue.read(file);
    PlanValue format = plan.fields().get("format");
    if (format != null && !format.text().equals("1")) {
      throw format.error("this Menger reads plans of format 1, not " + format.text());
    }
    Map<String, PlanValue> shared = fields(plan, "format", "groups");
    PlanReader reader = new PlanReader(plugins);
    PlanValue groups = shared.get("groups");
    if (groups == null) {
      reader.addGroup(plan, shared, Map.of());
    } else {
      groups.items().forEach(group -> reader.addGroup(group, shared, fields(group, "name")));
    }
    return List.copyOf(reader.combinations);
  }

  private static Map<String, PlanValue> fields(PlanValue entry, String... extraKeys) {
    List<String> known = new ArrayList<>(List.of(TOPOLOGIES));
    Combination.AXES.forEach(axis -> known.add(axis.keys.plan()));
    known.add("seeds");
    known.addAll(List.of(extraKeys));
    Map<String, PlanValue> fields = entry.fields();
    fields.forEach(
        (key, value) -> {
          if (!known.contains(key)) {
            refuseLooseParameter(key, value);
            throw value.error(Text.unknown("key", key, known).getMessage());
          }
        });
    return fields;
  }

  private static void refuseLooseParameter(String text, PlanValue where) {
    if (LOOSE_PARAMETER.matcher(text).matches()) {
      throw where.error(
          "'%s' was cut from a generator at its comma. Inside [ ] or { }, put a generator in quotes."
              .formatted(text));
    }
  }

  private void addGroup(
      PlanValue group, Map<String, PlanValue> shared, Map<String, PlanValue> own) {
    Map<String, PlanValue> fields = new HashMap<>(shared);
    fields.putAll(own);
    PlanValue topologies = fields.get(TOPOLOGIES);
    if (topologies == null) {
      throw group.error("there are no topologies. Add a line such as 'topologies: prism:m=5'");
    }
    PlanValue placements = fields.get(RunOption.PLACEMENT.keys.plan());
    if (placements != null && fields.containsKey(RunOption.FAULTY.keys.plan())) {
      throw placements.error("faulty names the faulty nodes and placements chooses them: give one");
    }
    String name = Optional.ofNullable(fields.get("name")).map(PlanValue::text).orElse("");
    List<Long> seeds =
        Optional.ofNullable(fields.get("seeds")).map(PlanReader::seeds).orElse(List.of(1L));
    topologies.items().forEach(item -> refuseLooseParameter(item.text(), item));
    requireFew(topologies, topologies.items().size());
    List<Combination> product =
        topologies.items().stream()
            .map(item -> new Combination(name, item.text(), Map.of(), seeds))
            .toList();
    for (RunOption axis : Combination.AXES) {
      PlanValue entry = fields.get(axis.keys.plan());
      if (entry != null && axis != RunOption.SETTINGS) {
        List<List<String>> values = values(axis, entry);
        requireFew(entry, (long) product.size() * values.size());
        product =
            product.stream()
                .flatMap(c -> values.stream().map(value -> c.with(axis, value)))
                .toList();
      }
    }
    List<PlanValue> layers =
        Stream.of(shared, own)
            .map(f -> f.get(RunOption.SETTINGS.keys.plan()))
            .filter(Objects::nonNull)
            .toList();
    PlannedSettings settings = new PlannedSettings(plugins, layers, product);
    product.stream().flatMap(settings::applyTo).forEach(combination -> add(combination, group));
  }

  private void add(Combination combination, PlanValue group) {
    runs += combinations.add(combination) ? combination.seeds().size() : 0;
    requireFew(group, combinations.size());
    requireAtMost(group, runs, MOST_RUNS, "run");
  }

  static void requireFew(PlanValue where, long combinations) {
    requireAtMost(where, combinations, MOST_COMBINATIONS, "combination");
  }

  private static void requireAtMost(PlanValue where, long size, int limit, String noun) {
    if (size > limit) {
      throw where.error("that makes more than " + Text.count(limit, noun) + ". Split the plan.");
    }
  }

  private List<List<String>> values(RunOption axis, PlanValue entry) {
    if (!axis.type.equals(OptionType.NODES)) {
      return entry.items().stream().map(item -> List.of(word(axis, item))).toList();
    }
    List<PlanValue> sets =
        entry.items().stream().anyMatch(PlanValue::isList) ? entry.items() : List.of(entry);
    return sets.stream().map(set -> set.items().stream().map(PlanValue::text).toList()).toList();
  }

  private String word(RunOption axis, PlanValue item) {
    String text = item.text();
    switch (axis) {
      case PROTOCOL, OVER -> item.check(() -> plugins.protocol(text));
      case ADVERSARY -> item.check(() -> plugins.adversary(text));
      case SCHEDULER -> item.check(() -> plugins.scheduler(text));
      case CHANNEL -> item.check(() -> plugins.channel(text));
      default -> {}
    }
    if (axis.type.equals(OptionType.INT)) {
      return Long.toString(item.count(Integer.MAX_VALUE));
    } else if (axis.type.equals(OptionType.LONG)) {
      return Long.toString(item.count(LARGEST));
    } else if (axis.type.equals(OptionType.BOOLEAN)) {
      return Boolean.toString(item.flag());
    }
    item.check(() -> axis.check(text));
    return text;
  }

  /** A number alone is a count of seeds from 1. In a list it is one seed. */
  private static List<Long> seeds(PlanValue entry) {
    Set<Long> seeds = new LinkedHashSet<>();
    for (PlanValue item : entry.items()) {
      Matcher range = RANGE.matcher(item.text());
      long last = range.matches() ? Long.parseLong(range.group(2)) : item.count(LARGEST);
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
