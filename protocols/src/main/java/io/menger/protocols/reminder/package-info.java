/** Waiting by reminders, for the built-in protocols and adversaries. Not API. */
@NullMarked
package io.menger.protocols.reminder;

import org.jspecify.annotations.NullMarked;
