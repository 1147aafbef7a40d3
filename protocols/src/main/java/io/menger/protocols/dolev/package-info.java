/** The field's standard multi-hop broadcast, for comparison. Not API: choose it by name. */
@NullMarked
package io.menger.protocols.dolev;

import org.jspecify.annotations.NullMarked;
