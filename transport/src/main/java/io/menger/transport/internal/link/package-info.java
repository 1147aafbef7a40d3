/** Authenticated connections between neighbours, and their frames. Not public API. */
@NullMarked
package io.menger.transport.internal.link;

import org.jspecify.annotations.NullMarked;
