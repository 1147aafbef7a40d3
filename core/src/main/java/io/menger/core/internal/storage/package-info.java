/** How a node stores and recovers: the same code over a real disk and a simulated one. */
@NullMarked
package io.menger.core.internal.storage;

import org.jspecify.annotations.NullMarked;
