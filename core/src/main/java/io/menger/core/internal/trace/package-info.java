/** What a trace holds, how it is replayed, and its file format. Not API. */
@NullMarked
package io.menger.core.internal.trace;

import org.jspecify.annotations.NullMarked;
