package io.menger.api.internal;

import io.menger.api.Plugin;
import io.menger.api.Setting;
import java.util.List;

/** A built-in plugin, which gives its name, description and settings to its constructor. */
public abstract class DescribedPlugin implements Plugin {
  private final String name;
  private final String description;
  private final List<Setting<?>> settings;

  protected DescribedPlugin(String name, String description, Setting<?>... settings) {
    this.name = name;
    this.description = description;
    this.settings = List.of(settings);
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final String description() {
    return description;
  }

  @Override
  public List<Setting<?>> settings() {
    return settings;
  }
}
