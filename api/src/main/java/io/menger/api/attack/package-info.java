/** Adversaries, and the view of a protocol's messages that lets them lie in it. */
@NullMarked
package io.menger.api.attack;

import org.jspecify.annotations.NullMarked;
