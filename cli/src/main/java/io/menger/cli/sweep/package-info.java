/** The {@code sweep} command. */
@NullMarked
package io.menger.cli.sweep;

import org.jspecify.annotations.NullMarked;
