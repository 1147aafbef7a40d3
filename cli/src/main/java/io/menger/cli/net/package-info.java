/** The commands that run real nodes: {@code node} and {@code cluster}. */
@NullMarked
package io.menger.cli.net;

import org.jspecify.annotations.NullMarked;
