package io.menger.cli.common;

import io.menger.api.internal.Text;
import java.time.Duration;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/** A progress bar on a terminal. Redirected, it prints nothing or a rare line. Thread-safe. */
public final class ProgressBar implements AutoCloseable {
  private static final int WIDTH = 24;
  private static final long REDRAW_NANOS = Duration.ofMillis(200).toNanos();
  private static final long LOG_NANOS = Duration.ofSeconds(5).toNanos();
  private static final String CLEAR_LINE = "\r\033[K";

  private final Terminal terminal;
  private final boolean logs;
  private final LongSupplier clock;
  private long lastDrawn;
  private boolean visible;

  /** Creates a bar that first shows once the work has taken a moment. */
  public ProgressBar(Terminal terminal) {
    this(terminal, false, System::nanoTime);
  }

  ProgressBar(Terminal terminal, boolean logs, LongSupplier clock) {
    this.terminal = terminal;
    this.logs = logs;
    this.clock = clock;
    this.lastDrawn = clock.getAsLong();
  }

  /** Returns a bar that, when redirected, writes a plain line every five seconds. */
  public static ProgressBar alsoWhenRedirected(Terminal terminal) {
    return new ProgressBar(terminal, true, System::nanoTime);
  }

  /** Shows the share done, from 0 to 1, and a few words, unless it has only just been drawn. */
  public synchronized void show(double share, Supplier<String> words) {
    long now = clock.getAsLong();
    if (terminal.interactive()
        ? now - lastDrawn < REDRAW_NANOS
        : !logs || now - lastDrawn < LOG_NANOS) {
      return;
    }
    lastDrawn = now;
    double clamped = Math.max(0, Math.min(1, share));
    String text = (int) (clamped * 100) + "% " + Text.printable(words.get());
    if (terminal.interactive()) {
      visible = true;
      int filled = (int) (clamped * WIDTH);
      draw("[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + text);
    } else {
      terminal.note("menger: " + text);
    }
  }

  private void draw(String line) {
    terminal.err().write(CLEAR_LINE + line);
    terminal.err().flush();
  }

  /** Wipes the bar. */
  @Override
  public synchronized void close() {
    if (visible) {
      visible = false;
      draw("");
    }
  }
}
