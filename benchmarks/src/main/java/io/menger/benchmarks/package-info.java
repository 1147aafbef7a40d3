/** JMH benchmarks. Each has its baseline beside it, and fails if the two give different answers. */
@NullMarked
package io.menger.benchmarks;

import org.jspecify.annotations.NullMarked;
