package io.menger.api.property;

import java.util.Optional;
import java.util.function.Function;

/** A property made from a function. */
record NamedProperty(String name, boolean isEventual, Function<Run, Optional<String>> judge)
    implements Property {
  @Override
  public Optional<String> violation(Run run) {
    return judge.apply(run);
  }
}
