/** Vertex connectivity, minimum cuts, disjoint paths, and the tests that Detector makes of them. */
@NullMarked
package io.menger.core.connectivity;

import org.jspecify.annotations.NullMarked;
