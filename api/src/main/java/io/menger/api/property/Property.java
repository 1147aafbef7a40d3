package io.menger.api.property;

import io.menger.api.internal.NamedProperty;
import java.util.Optional;
import java.util.function.Function;

/**
 * One promise of a protocol. It is judged from the true topology and the processes' outputs alone,
 * and must share no logic with the protocol that it judges. Stateless.
 */
public interface Property {
  /** Returns a short name, such as "safety". */
  String name();

  /**
   * Returns whether it need only hold once the correct nodes are quiet. If not, it is judged even
   * on a run that was cut short.
   */
  boolean isEventual();

  /**
   * Returns the first violation, as a sentence that names the node and the fact, if there is one.
   */
  Optional<String> violation(Run run);

  /** Returns a property that must hold at every moment. */
  static Property always(String name, Function<Run, Optional<String>> violation) {
    return new NamedProperty(name, false, violation);
  }

  /** Returns a property that must hold once the correct nodes are quiet. */
  static Property eventually(String name, Function<Run, Optional<String>> violation) {
    return new NamedProperty(name, true, violation);
  }
}
