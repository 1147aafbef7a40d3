/**
 * {@code menger run}, and the options and output that the other commands which run a protocol
 * share.
 */
@NullMarked
package io.menger.cli.run;

import org.jspecify.annotations.NullMarked;
