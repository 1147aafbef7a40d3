/** The broadcast beside a plain flood, over TLS on loopback. */
@NullMarked
package io.menger.lab.throughput;

import org.jspecify.annotations.NullMarked;
