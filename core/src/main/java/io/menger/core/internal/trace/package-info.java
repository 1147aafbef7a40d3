/** What a trace holds, and how it is recorded and replayed. Not API. */
@NullMarked
package io.menger.core.internal.trace;

import org.jspecify.annotations.NullMarked;
