package io.menger.transport.internal;

import io.menger.api.internal.Text;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.event.Level;

/**
 * Hands log lines to SLF4J on a thread of its own, since a logger may block, as on a full pipe.
 * Lines that find too many waiting are dropped and counted.
 */
public final class BackgroundLogger {
  private static final Logger LOG = LoggerFactory.getLogger("io.menger.transport.Node");
  private static final int MAX_WAITING = 1000;
  private static final long FLUSH_MILLIS = 500;
  private static final AtomicLong DROPPED = new AtomicLong();
  private static final ExecutorService WRITER =
      new ThreadPoolExecutor(
          0,
          1,
          1,
          TimeUnit.SECONDS,
          new ArrayBlockingQueue<>(MAX_WAITING),
          new DefaultThreadFactory("menger-log", true),
          (line, full) -> DROPPED.incrementAndGet());

  private BackgroundLogger() {}

  /** Logs a line, with its control characters escaped. */
  public static void write(Level level, String text, @Nullable Throwable cause) {
    WRITER.execute(() -> LOG.atLevel(level).setCause(cause).log("{}", Text.printable(text)));
  }

  /** Waits a short while for the lines so far to be written, and returns whether they were. */
  public static boolean flush() {
    CompletableFuture<Boolean> written = new CompletableFuture<>();
    WRITER.execute(() -> written.complete(true));
    return written.completeOnTimeout(false, FLUSH_MILLIS, TimeUnit.MILLISECONDS).join();
  }

  /** Returns how many lines this JVM has dropped. */
  public static long dropped() {
    return DROPPED.get();
  }
}
