/**
 * Bracha's broadcast on top of the reliable broadcast, so that a lying source cannot split the
 * correct nodes. Not API: choose it by name.
 */
@NullMarked
package io.menger.protocols.bracha;

import org.jspecify.annotations.NullMarked;
