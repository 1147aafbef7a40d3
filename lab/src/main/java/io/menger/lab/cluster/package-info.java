/** A scenario on real nodes, over TLS on loopback. */
@NullMarked
package io.menger.lab.cluster;

import org.jspecify.annotations.NullMarked;
