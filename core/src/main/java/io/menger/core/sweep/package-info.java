/** Runs every combination of some scenarios' values, as {@code menger sweep} does from a plan. */
@NullMarked
package io.menger.core.sweep;

import org.jspecify.annotations.NullMarked;
