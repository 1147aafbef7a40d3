/** What every command uses: its streams, plugins, JSON and exit codes. */
@NullMarked
package io.menger.cli.common;

import org.jspecify.annotations.NullMarked;
