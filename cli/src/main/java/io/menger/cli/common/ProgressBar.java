package io.menger.cli.common;

import io.menger.support.Text;
import java.time.Duration;
import java.util.function.Supplier;

/** One line of progress on a terminal, and nothing anywhere else. Thread-safe. */
public final class ProgressBar implements AutoCloseable {
  private static final int WIDTH = 24;
  private static final long REDRAW_NANOS = Duration.ofMillis(200).toNanos();
  private static final String CLEAR_LINE = "\r\033[K";

  private final Terminal terminal;
  private long lastDrawn = System.nanoTime();
  private boolean visible;

  /** Creates a bar that first shows once the work has taken a moment. */
  public ProgressBar(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Shows the share done, from 0 to 1, and a few words, unless it has only just been drawn. */
  public synchronized void show(double share, Supplier<String> words) {
    long now = System.nanoTime();
    if (!terminal.interactive() || now - lastDrawn < REDRAW_NANOS) {
      return;
    }
    lastDrawn = now;
    visible = true;
    double clamped = Math.max(0, Math.min(1, share));
    int filled = (int) (clamped * WIDTH);
    String bar = "#".repeat(filled) + "-".repeat(WIDTH - filled);
    draw("[" + bar + "] " + (int) (clamped * 100) + "% " + Text.printable(words.get()));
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
