package io.menger.lab.sweep;

import static java.util.Objects.requireNonNull;

import io.menger.api.Plugin;
import io.menger.api.Protocol;
import io.menger.api.Setting;
import io.menger.api.Settings;
import io.menger.api.internal.Text;
import io.menger.core.internal.options.RunOption;
import io.menger.core.internal.stack.Stacking;
import io.menger.core.plugin.Plugins;
import io.menger.formats.yaml.YamlValue;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The settings that one group of a plan tries. A combination gets only those that its protocol, or
 * an adversary, scheduler or channel kind, reads. So a plan can tune one protocol beside a baseline
 * that lacks the setting.
 */
final class PlannedSettings {
  private final Plugins plugins;
  private final Map<List<String>, Map<String, Setting<?>>> readByProtocol = new LinkedHashMap<>();
  private List<Map<String, String>> alternatives = List.of(Map.of());

  /** Reads the plan's settings and then the group's, whose values win. */
  PlannedSettings(Plugins plugins, List<YamlValue> layers, List<Combination> group) {
    this.plugins = plugins;
    group.forEach(c -> readByProtocol.computeIfAbsent(layersOf(c), this::readWith));
    for (YamlValue layer : layers) {
      List<Map<String, String>> before = alternatives;
      alternatives = new ArrayList<>();
      for (YamlValue item : PlanReader.choices(layer)) {
        List<Map<String, String>> product = before;
        for (Map.Entry<String, YamlValue> setting : item.fields().entrySet()) {
          product = times(product, setting.getKey(), setting.getValue());
        }
        alternatives.addAll(product);
        PlanReader.requireFew(item, alternatives.size());
      }
    }
  }

  private static List<String> layersOf(Combination combination) {
    return Stream.of(RunOption.PROTOCOL, RunOption.OVER)
        .flatMap(axis -> combination.get(axis).stream())
        .toList();
  }

  private Map<String, Setting<?>> readWith(List<String> layers) {
    List<Plugin> readers = new ArrayList<>(plugins.adversaries());
    readers.addAll(plugins.schedulers());
    readers.addAll(plugins.channels());
    for (String name : layers) {
      Protocol<?> protocol = Stacking.resolve(plugins, plugins.protocol(name));
      readers.add(protocol);
      protocol.withLinkChanges().ifPresent(readers::add);
    }
    Map<String, Setting<?>> known = new TreeMap<>();
    readers.forEach(
        plugin -> plugin.settings().forEach(setting -> known.put(setting.key(), setting)));
    return known;
  }

  private List<Map<String, String>> times(
      List<Map<String, String>> product, String key, YamlValue setting) {
    check(key, setting);
    PlanReader.requireFew(setting, (long) product.size() * PlanReader.choices(setting).size());
    List<Map<String, String>> more = new ArrayList<>();
    for (Map<String, String> settings : product) {
      for (YamlValue value : PlanReader.choices(setting)) {
        more.add(Settings.of(settings).with(key, value.text()).asMap());
      }
    }
    return more;
  }

  private void check(String key, YamlValue setting) {
    Map<String, Setting<?>> known = new TreeMap<>();
    plugins.protocols().forEach(protocol -> known.putAll(readWith(List.of(protocol.name()))));
    readByProtocol.values().forEach(known::putAll);
    Setting<?> meant = known.get(Settings.nameIn(key));
    if (meant == null) {
      throw setting.error(Text.unknown("setting", key, known.keySet()).getMessage());
    }
    PlanReader.choices(setting).forEach(value -> value.as(meant::parse));
  }

  /** Returns a combination of the group under each choice of settings. Some may be equal. */
  Stream<Combination> applyTo(Combination combination) {
    Set<String> read = requireNonNull(readByProtocol.get(layersOf(combination))).keySet();
    return alternatives.stream()
        .map(
            settings ->
                settings.entrySet().stream()
                    .filter(setting -> read.contains(Settings.nameIn(setting.getKey())))
                    .map(setting -> setting.getKey() + "=" + setting.getValue())
                    .toList())
        .map(words -> combination.with(RunOption.SETTINGS, words));
  }
}
