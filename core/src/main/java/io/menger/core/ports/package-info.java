/** Neighbour discovery for nodes that know only their ports, as a layer under any protocol. */
@NullMarked
package io.menger.core.ports;

import org.jspecify.annotations.NullMarked;
