/** Deterministic simulation: a scenario becomes an outcome, and an outcome a verdict. */
@NullMarked
package io.menger.core.simulation;

import org.jspecify.annotations.NullMarked;
