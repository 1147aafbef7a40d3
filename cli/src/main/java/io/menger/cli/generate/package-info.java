/** The {@code generate} command. */
@NullMarked
package io.menger.cli.generate;

import org.jspecify.annotations.NullMarked;
