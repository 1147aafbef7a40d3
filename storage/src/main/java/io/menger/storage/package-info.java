/** How a node stores and recovers: the same code over a real disk and a simulated one. Not API. */
@NullMarked
package io.menger.storage;

import org.jspecify.annotations.NullMarked;
