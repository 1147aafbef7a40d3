package io.menger.api;

import java.util.List;

/**
 * Something that users choose by name: a protocol, an adversary, a scheduler or a channel kind.
 *
 * <p>A plugin is a public class with a public no-argument constructor, listed in {@code
 * META-INF/services} under the interface that it implements. One instance serves many runs at once,
 * so it holds no state: the state of a run lives in the objects that it creates.
 */
public interface Plugin {
  /** Returns the name that users type: lower-case letters, digits and hyphens. */
  String name();

  /** Returns one line that says what it does. */
  String description();

  /** Returns the settings that it reads, which users give as {@code --set key=value}. */
  default List<Setting<?>> settings() {
    return List.of();
  }
}
