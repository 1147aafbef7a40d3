package io.menger.benchmarks.node;

import java.util.Locale;

/** Prints samples in the form that {@code benchmarks/record} stores. */
public final class PrintedSamples {
  private PrintedSamples() {}

  /** Prints one sample of the named figure. */
  public static void print(String name, double sample) {
    System.out.printf(Locale.ROOT, "figure\t%s\t%.4f%n", name, sample);
  }
}
