package io.menger.core.checking;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;

/** Runs jobs on several threads, with the result that running them one by one would give. */
final class OrderedJobs {
  private OrderedJobs() {}

  /** One job. It may give up once {@code needless} says that an earlier job ended the sequence. */
  interface Job<T> {
    T run(int index, BooleanSupplier needless);
  }

  /** Returns the results in order, up to and including the first that passes {@code isLast}. */
  static <T> List<T> run(int count, int threads, Job<T> job, Predicate<T> isLast) {
    AtomicInteger last = new AtomicInteger(count);
    ExecutorService pool = Executors.newFixedThreadPool(Math.max(1, Math.min(threads, count)));
    try {
      List<Future<Optional<T>>> futures = new ArrayList<>();
      for (int i = 0; i < count; i++) {
        int index = i;
        BooleanSupplier needless = () -> last.get() < index;
        futures.add(
            pool.submit(
                () -> {
                  Optional<T> result =
                      needless.getAsBoolean()
                          ? Optional.empty()
                          : Optional.of(job.run(index, needless));
                  if (!needless.getAsBoolean() && result.filter(isLast).isPresent()) {
                    last.accumulateAndGet(index, Math::min);
                  }
                  return result;
                }));
      }
      List<T> results = new ArrayList<>();
      for (int i = 0; i < count && i <= last.get(); i++) {
        results.add(await(futures.get(i)).orElseThrow());
      }
      return results;
    } finally {
      last.set(-1);
      finish(pool);
    }
  }

  /** Waits for the needless jobs, so that no plugin still runs when the caller goes on. */
  private static void finish(ExecutorService pool) {
    pool.shutdown();
    try {
      pool.awaitTermination(Long.MAX_VALUE, TimeUnit.NANOSECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static <T> T await(Future<T> future) {
    try {
      return future.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
  }
}
