/** Runs the benchmarks and writes their tables and charts into the performance page. */
@NullMarked
package io.menger.benchmarks.report;

import org.jspecify.annotations.NullMarked;
