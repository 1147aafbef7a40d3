/** Route discovery: every node finds redundant routes to each sink. Not API: choose it by name. */
@NullMarked
package io.menger.protocols.routes;

import org.jspecify.annotations.NullMarked;
