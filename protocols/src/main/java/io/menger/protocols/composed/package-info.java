/** Detector until a fault shows, and then Explorer. Not API: choose it by name. */
@NullMarked
package io.menger.protocols.composed;

import org.jspecify.annotations.NullMarked;
