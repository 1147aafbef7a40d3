package io.menger.core.internal.options;

import io.menger.api.BadInputException;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.Settings;
import io.menger.api.Topology;
import io.menger.api.internal.Text;
import io.menger.core.internal.trace.JsonFields;
import io.menger.core.scenario.Placement;
import io.menger.core.scenario.Scenario;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * How one type of value is written on a command line and in JSON, and how it is read back. Only
 * {@code fromJson} needs Jackson.
 *
 * @param flagType what the command line holds: one value, or a list or map if the flag repeats
 * @param check refuses a word before the graph is known
 */
public record OptionType<T>(
    Class<?> flagType,
    Consumer<String> check,
    BiFunction<List<String>, NodeNames, T> fromWords,
    BiFunction<T, Topology, List<String>> toWords,
    BiFunction<JsonFields, String, T> fromJson,
    Function<T, Object> toJson) {
  public static final OptionType<String> TEXT =
      single(String.class, word -> word, JsonFields::text);
  public static final OptionType<Integer> INT =
      single(Integer.class, Integer::valueOf, JsonFields::count);
  public static final OptionType<Long> LONG = single(Long.class, Long::valueOf, JsonFields::number);
  public static final OptionType<Boolean> BOOLEAN =
      single(Boolean.class, Boolean::valueOf, JsonFields::flag);
  static final OptionType<Placement> PLACEMENT =
      single(String.class, OptionType::placement, (json, key) -> placement(json.text(key)));

  public static final OptionType<IdSet> NODES =
      new OptionType<>(
          List.class,
          word -> {},
          (words, nodes) -> nodes.parse(words),
          (ids, graph) -> ids.stream().map(NodeId::name).toList(),
          JsonFields::ids,
          ids -> ids.stream().map(NodeId::name).toList());

  static final OptionType<List<Payload>> PAYLOADS =
      new OptionType<>(
          List.class,
          word -> {},
          (words, nodes) -> words.stream().map(Payload::of).toList(),
          (payloads, graph) -> NumberedPayloads.stems(payloads),
          (json, key) ->
              json.texts(key).stream().map(Base64.getDecoder()::decode).map(Payload::of).toList(),
          all ->
              all.stream().map(p -> Base64.getEncoder().encodeToString(p.toByteArray())).toList());

  static final OptionType<Map<NodeId, String>> INPUTS =
      new OptionType<>(
          List.class,
          word -> {},
          InputValues::parse,
          InputValues::format,
          JsonFields::textsByNode,
          inputs -> inputs);

  static final OptionType<Settings> SETTINGS =
      new OptionType<>(
          Map.class,
          word -> settings(List.of(word)),
          (words, nodes) -> settings(words),
          (settings, graph) -> settings.asMap().entrySet().stream().map(String::valueOf).toList(),
          (json, key) -> Settings.of(json.textsByKey(key)),
          Settings::asMap);

  /** Returns a type whose value is one word. If its flag is given again, the last word counts. */
  private static <T> OptionType<T> single(
      Class<?> flagType, Function<String, T> parse, BiFunction<JsonFields, String, T> fromJson) {
    return new OptionType<>(
        flagType,
        word -> {
          var unused = parse.apply(word);
        },
        (words, nodes) -> parse.apply(words.get(words.size() - 1)),
        (value, graph) -> List.of(value.toString()),
        fromJson,
        value -> flagType.isInstance(value) ? value : value.toString());
  }

  private static Placement placement(String name) {
    List<String> names = Stream.of(Placement.values()).map(Placement::toString).toList();
    if (!names.contains(name)) {
      throw Text.unknown("placement", name, names);
    }
    return Placement.valueOf(name.toUpperCase(Locale.ROOT));
  }

  private static Settings settings(List<String> words) {
    Settings settings = Settings.none();
    for (String word : words) {
      String[] keyAndValue = word.split("=", 2);
      if (keyAndValue.length != 2) {
        throw new BadInputException("--set takes KEY=VALUE, not '" + word + "'");
      }
      settings = settings.with(keyAndValue[0], keyAndValue[1]);
    }
    return settings;
  }

  Field<T> field(Function<Scenario, T> getter, BiConsumer<Scenario.Builder, T> setter) {
    return optional(getter.andThen(Optional::of), setter);
  }

  Field<T> optional(
      Function<Scenario, Optional<T>> getter, BiConsumer<Scenario.Builder, T> setter) {
    return new Field<>(this, getter, setter);
  }

  /** A field of {@link Scenario} that has this type. */
  record Field<T>(
      OptionType<T> type,
      Function<Scenario, Optional<T>> getter,
      BiConsumer<Scenario.Builder, T> setter) {
    void parse(Scenario.Builder scenario, List<String> words, NodeNames nodes) {
      setter.accept(scenario, type.fromWords.apply(words, nodes));
    }

    List<String> words(Scenario run) {
      return getter
          .apply(run)
          .map(value -> type.toWords.apply(value, run.topology()))
          .orElse(List.of());
    }

    void fromJson(JsonFields json, String key, Scenario.Builder scenario) {
      setter.accept(scenario, type.fromJson.apply(json, key));
    }

    Optional<Object> toJson(Scenario scenario) {
      return getter.apply(scenario).map(type.toJson);
    }
  }
}
