/** The {@code analyze} command: what a network survives, where it is weak, and how to mend it. */
@NullMarked
package io.menger.cli.analyze;

import org.jspecify.annotations.NullMarked;
