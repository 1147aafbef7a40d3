/** Whole nodes on loopback: beside a flood and JGroups, and under attack. */
@NullMarked
package io.menger.benchmarks.node;

import org.jspecify.annotations.NullMarked;
