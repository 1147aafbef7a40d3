/** What a process keeps across a crash. */
@NullMarked
package io.menger.api.storage;

import org.jspecify.annotations.NullMarked;
