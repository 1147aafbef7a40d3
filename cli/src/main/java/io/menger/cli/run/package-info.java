/** The {@code run} command, and how any command prints an outcome. */
@NullMarked
package io.menger.cli.run;

import org.jspecify.annotations.NullMarked;
