/** Runs that follow a script rather than a scheduler, and the shrinking of scripts. Not API. */
@NullMarked
package io.menger.core.internal.shrink;

import org.jspecify.annotations.NullMarked;
