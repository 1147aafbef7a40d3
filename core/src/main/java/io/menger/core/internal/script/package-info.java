/** How a script or a trace takes the place of adversary, scheduler and channels. Not API. */
@NullMarked
package io.menger.core.internal.script;

import org.jspecify.annotations.NullMarked;
