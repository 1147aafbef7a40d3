package io.menger.support;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Runs jobs on several threads, with the result that running them one by one would give. */
public final class OrderedJobs {
  private OrderedJobs() {}

  /** One job. It may give up once {@code needless} says that an earlier job ended the sequence. */
  public interface Job<T> {
    T run(int index, BooleanSupplier needless);
  }

  /**
   * Returns the results in order, up to and including the first that passes {@code isLast}. A job
   * that throws ends the sequence too, and its exception is thrown here.
   */
  public static <T> List<T> run(int count, int threads, Job<T> job, Predicate<T> isLast) {
    AtomicInteger next = new AtomicInteger();
    AtomicInteger last = new AtomicInteger(count - 1);
    Map<Integer, Future<T>> results = new ConcurrentHashMap<>();
    Runnable worker =
        () -> {
          for (int i = next.getAndIncrement(); i <= last.get(); i = next.getAndIncrement()) {
            int index = i;
            CompletableFuture<T> result =
                CompletableFuture.supplyAsync(
                    () -> job.run(index, () -> last.get() < index), Runnable::run);
            results.put(index, result);
            if (result.isCompletedExceptionally() || isLast.test(result.join())) {
              last.accumulateAndGet(index, Math::min);
            }
          }
        };
    int workers = Math.max(1, Math.min(threads, count));
    ExecutorService pool = Executors.newFixedThreadPool(workers);
    try {
      Stream.generate(() -> pool.submit(worker))
          .limit(workers)
          .toList()
          .forEach(OrderedJobs::await);
      return IntStream.rangeClosed(0, last.get())
          .mapToObj(i -> await(requireNonNull(results.get(i))))
          .toList();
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
