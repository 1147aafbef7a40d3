/** Timers, and rounds for runtimes that have no clock of their own. */
@NullMarked
package io.menger.core.internal.timing;

import org.jspecify.annotations.NullMarked;
