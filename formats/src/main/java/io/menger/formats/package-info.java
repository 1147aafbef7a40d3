/**
 * Topology files: {@link io.menger.formats.TopologyReader} and {@link
 * io.menger.formats.TopologyWriter}.
 */
@NullMarked
package io.menger.formats;

import org.jspecify.annotations.NullMarked;
