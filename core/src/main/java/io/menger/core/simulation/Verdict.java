package io.menger.core.simulation;

import io.menger.api.property.Property;
import io.menger.api.property.Run;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * The judgement of one run.
 *
 * @param findings one for each property, in the protocol's order
 */
public record Verdict(List<Finding> findings) {
  /** The name of the finding that reports an exception in a plugin. */
  public static final String EXCEPTION = "exception";

  /** Copies the findings. */
  public Verdict {
    findings = List.copyOf(findings);
  }

  /** What became of a property, from best to worst. */
  public enum Status {
    /** It holds. */
    HOLDS,
    /** The run was cut short before it could be judged. */
    UNDECIDED,
    /** It is violated. */
    VIOLATED;

    /** Returns the word used in JSON and text. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * The judgement of one property.
   *
   * @param property its name
   * @param status what became of it
   * @param detail the node and the fact; empty if it holds
   */
  public record Finding(String property, Status status, String detail) {}

  /**
   * Judges a run.
   *
   * @param quiet whether the correct nodes had finished; if not, eventual properties are undecided
   */
  public static Verdict of(List<Property> properties, Run run, boolean quiet) {
    return new Verdict(properties.stream().map(property -> judge(property, run, quiet)).toList());
  }

  private static Finding judge(Property property, Run run, boolean quiet) {
    if (property.isEventual() && !quiet) {
      return new Finding(property.name(), Status.UNDECIDED, "the run did not finish");
    }
    try {
      return property
          .violation(run)
          .map(detail -> new Finding(property.name(), Status.VIOLATED, detail))
          .orElseGet(() -> new Finding(property.name(), Status.HOLDS, ""));
    } catch (RuntimeException e) {
      return thrown("judging " + property.name(), e);
    }
  }

  static Finding thrown(String who, Throwable failure) {
    // The first frame outside the JDK is where the plugin's author will want to look.
    String where =
        Arrays.stream(failure.getStackTrace())
            .filter(
                frame ->
                    frame.getModuleName() == null || !frame.getModuleName().startsWith("java."))
            .findFirst()
            .map(frame -> " at " + frame.getFileName() + ":" + frame.getLineNumber())
            .orElse("");
    return new Finding(EXCEPTION, Status.VIOLATED, who + " threw " + failure + where);
  }

  /** Returns the worst status of any finding. */
  public Status status() {
    return findings.stream()
        .map(Finding::status)
        .max(Comparator.naturalOrder())
        .orElse(Status.HOLDS);
  }

  /** Returns whether every property holds. */
  public boolean holds() {
    return status() == Status.HOLDS;
  }

  /** Returns the first violation, if there is one. */
  public Optional<Finding> violation() {
    return findings.stream().filter(finding -> finding.status() == Status.VIOLATED).findFirst();
  }
}
