/** Scenarios as the options of {@code menger run}, in both directions. */
@NullMarked
package io.menger.lab.options;

import org.jspecify.annotations.NullMarked;
