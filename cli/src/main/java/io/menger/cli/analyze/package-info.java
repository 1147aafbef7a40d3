/** The {@code analyze} command. */
@NullMarked
package io.menger.cli.analyze;

import org.jspecify.annotations.NullMarked;
