/** Signatures and a common coin that are ideal, because the runtime provides them. */
@NullMarked
package io.menger.core.internal.ideal;

import org.jspecify.annotations.NullMarked;
