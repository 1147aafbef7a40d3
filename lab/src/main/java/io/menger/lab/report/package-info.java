/** Self-contained HTML pages of runs and analyses. */
@NullMarked
package io.menger.lab.report;

import org.jspecify.annotations.NullMarked;
