/** Messages as bytes, with the limits that keep a hostile neighbour's bytes harmless. */
@NullMarked
package io.menger.api.codec;

import org.jspecify.annotations.NullMarked;
