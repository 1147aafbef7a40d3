/**
 * Detector, which solves weak topology discovery, and its printed form. Not API: choose them by
 * name.
 */
@NullMarked
package io.menger.protocols.detector;

import org.jspecify.annotations.NullMarked;
