/** The tests that every protocol should pass, for JUnit 5. */
@NullMarked
package io.menger.testkit;

import org.jspecify.annotations.NullMarked;
