/** The {@code menger} command. Its flags, exit codes and JSON are API; these classes are not. */
@NullMarked
package io.menger.cli;

import org.jspecify.annotations.NullMarked;
