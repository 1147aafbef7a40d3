/** Graphs made from a line of text, such as {@code regular:n=100,d=5,seed=1}. */
@NullMarked
package io.menger.core.generator;

import org.jspecify.annotations.NullMarked;
