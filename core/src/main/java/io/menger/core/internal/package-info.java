/** Shared by Menger's own modules. Not API: anything here may change in any release. */
@NullMarked
package io.menger.core.internal;

import org.jspecify.annotations.NullMarked;
