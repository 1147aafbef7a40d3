/** Deprecated names that earlier releases made public. */
@NullMarked
package io.menger.core.stack;

import org.jspecify.annotations.NullMarked;
