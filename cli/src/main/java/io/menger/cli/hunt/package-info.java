/** The commands that look for protocol bugs and repeat them: hunt, check and replay. */
@NullMarked
package io.menger.cli.hunt;

import org.jspecify.annotations.NullMarked;
