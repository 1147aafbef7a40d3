/** What the simulator, the checker and real nodes share. */
@NullMarked
package io.menger.core.internal.runtime;

import org.jspecify.annotations.NullMarked;
