/** What Menger's own modules share. Not API: anything here may change in any release. */
@NullMarked
package io.menger.support;

import org.jspecify.annotations.NullMarked;
