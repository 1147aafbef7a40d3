/** The one table of a run's options, which the command, sweeps, traces and clusters all read. */
@NullMarked
package io.menger.core.internal.options;

import org.jspecify.annotations.NullMarked;
