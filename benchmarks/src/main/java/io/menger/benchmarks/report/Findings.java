package io.menger.benchmarks.report;

import java.util.List;

/** What one section of the report measured. */
record Findings(Table table, BarChart chart, List<Target> targets) {}
