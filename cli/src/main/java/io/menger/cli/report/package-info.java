/** Self-contained HTML pages: the player for a run, and the parts that other pages share. */
@NullMarked
package io.menger.cli.report;

import org.jspecify.annotations.NullMarked;
