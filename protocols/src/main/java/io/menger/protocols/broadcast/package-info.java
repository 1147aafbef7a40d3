/** Reliable broadcast of any payload, once and in order per source. Not API: choose it by name. */
@NullMarked
package io.menger.protocols.broadcast;

import org.jspecify.annotations.NullMarked;
