package io.menger.transport.internal.link;

import io.netty.buffer.ByteBufAllocator;
import io.netty.buffer.PooledByteBufAllocator;

/**
 * Where connections get their buffers. Reusing the same few keeps them in the processor's cache.
 * The chunks are small, and are freed once empty, so that a burst does not stay on the heap.
 */
final class Buffers {
  private static final int ARENAS = Runtime.getRuntime().availableProcessors();
  private static final int PAGE_BYTES = 8 << 10;
  private static final int PAGES_PER_CHUNK_LOG2 = 7;
  private static final int CACHED_PER_SMALL_SIZE = 16;
  private static final int CACHED_PER_LARGE_SIZE = 4;

  static final ByteBufAllocator INSTANCE =
      new PooledByteBufAllocator(
          true,
          ARENAS,
          ARENAS,
          PAGE_BYTES,
          PAGES_PER_CHUNK_LOG2,
          CACHED_PER_SMALL_SIZE,
          CACHED_PER_LARGE_SIZE,
          false);

  private Buffers() {}
}
