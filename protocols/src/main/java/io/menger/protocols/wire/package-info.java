/**
 * The messages of the built-in protocols, and their codec. They share one set so that they compose
 * without wrapping. Not API.
 */
@NullMarked
package io.menger.protocols.wire;

import org.jspecify.annotations.NullMarked;
