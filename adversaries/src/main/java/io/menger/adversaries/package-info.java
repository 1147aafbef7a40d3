/**
 * The built-in adversaries. Each runs honest puppets on the faulty nodes and bends what they do
 * with tactics. Not API: choose them by name.
 */
@NullMarked
package io.menger.adversaries;

import org.jspecify.annotations.NullMarked;
