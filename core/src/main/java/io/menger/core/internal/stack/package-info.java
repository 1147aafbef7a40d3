/** Runs a protocol for complete graphs over a broadcast, on any graph that the broadcast can. */
@NullMarked
package io.menger.core.internal.stack;

import org.jspecify.annotations.NullMarked;
