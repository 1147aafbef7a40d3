/** Reads and makes keys and certificates. Not API. */
@NullMarked
package io.menger.transport.internal.key;

import org.jspecify.annotations.NullMarked;
