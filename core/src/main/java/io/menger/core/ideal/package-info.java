/** Deprecated names that earlier releases made public. */
@NullMarked
package io.menger.core.ideal;

import org.jspecify.annotations.NullMarked;
