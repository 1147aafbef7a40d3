/** Whole nodes beside the last release, and beside the stores that their log could have been. */
@NullMarked
package io.menger.benchmarks.node;

import org.jspecify.annotations.NullMarked;
