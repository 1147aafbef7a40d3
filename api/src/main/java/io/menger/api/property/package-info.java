/** What protocols promise, and the standard promises of discovery and broadcast. */
@NullMarked
package io.menger.api.property;

import org.jspecify.annotations.NullMarked;
