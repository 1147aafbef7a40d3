/** The built-in formats, and how a file is unpacked and recognised. Not API. */
@NullMarked
package io.menger.formats.internal;

import org.jspecify.annotations.NullMarked;
