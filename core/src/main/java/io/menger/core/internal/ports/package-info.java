/**
 * Neighbour discovery for nodes that know only their ports, as a layer under any protocol. Not API:
 * a scenario asks for it.
 */
@NullMarked
package io.menger.core.internal.ports;

import org.jspecify.annotations.NullMarked;
