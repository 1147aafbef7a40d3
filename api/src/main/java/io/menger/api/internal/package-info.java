/** What all of Menger's own modules share, even {@code graph}. It is not API. */
@NullMarked
package io.menger.api.internal;

import org.jspecify.annotations.NullMarked;
