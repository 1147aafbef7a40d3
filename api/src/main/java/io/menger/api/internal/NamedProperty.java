package io.menger.api.internal;

import io.menger.api.property.Property;
import io.menger.api.property.Run;
import java.util.Optional;
import java.util.function.Function;

/** A property made from a function. */
public record NamedProperty(String name, boolean isEventual, Function<Run, Optional<String>> judge)
    implements Property {
  /** Returns a property of the same name and kind as another, for a layer that judges it anew. */
  public static Property like(Property other, Function<Run, Optional<String>> judge) {
    return new NamedProperty(other.name(), other.isEventual(), judge);
  }

  @Override
  public Optional<String> violation(Run run) {
    return judge.apply(run);
  }
}
