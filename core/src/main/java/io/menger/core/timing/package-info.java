/** Deprecated names that earlier releases made public. */
@NullMarked
package io.menger.core.timing;

import org.jspecify.annotations.NullMarked;
