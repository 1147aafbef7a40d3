/**
 * Byzantine-tolerant broadcast between real machines: start with {@link io.menger.transport.Node}.
 */
@NullMarked
package io.menger.transport;

import org.jspecify.annotations.NullMarked;
