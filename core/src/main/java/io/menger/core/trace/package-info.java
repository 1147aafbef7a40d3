/**
 * Records of runs: self-contained files that replay step by step, and tell a failure as a story.
 */
@NullMarked
package io.menger.core.trace;

import org.jspecify.annotations.NullMarked;
