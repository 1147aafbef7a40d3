/** The {@code list} command. */
@NullMarked
package io.menger.cli.list;

import org.jspecify.annotations.NullMarked;
