/** Version numbers for neighbourhoods that change, for any discovery protocol. */
@NullMarked
package io.menger.core.versioning;

import org.jspecify.annotations.NullMarked;
