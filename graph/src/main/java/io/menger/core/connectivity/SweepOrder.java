package io.menger.core.connectivity;

import io.menger.api.SeededRandom;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;

/**
 * The shuffled order of a sweep: it is repeatable, but nobody can label a graph so as to make it
 * slow.
 */
final class SweepOrder {
  /** Up to this size even the worst order costs only milliseconds, and hashing would show. */
  private static final int HARMLESS_VERTICES = 1024;

  private static final int CHUNK_INTS = 2048;

  private SweepOrder() {}

  /**
   * Returns a number to add to the seeds of orders on this graph. It hashes every edge, so labels
   * that were chosen against one order bring about another.
   */
  static long saltOf(CompactGraph graph) {
    if (graph.vertexCount() <= HARMLESS_VERTICES) {
      return 0;
    }
    MessageDigest digest;
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
    ByteBuffer chunk =
        ByteBuffer.allocate(CHUNK_INTS * Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    // How often a vertex occurs in the rows is its degree, so they need no offsets.
    for (int from = 0; from < graph.adjacent.length; from += CHUNK_INTS) {
      int count = Math.min(CHUNK_INTS, graph.adjacent.length - from);
      chunk.asIntBuffer().put(graph.adjacent, from, count);
      digest.update(chunk.array(), 0, count * Integer.BYTES);
    }
    return ByteBuffer.wrap(digest.digest()).getLong();
  }

  /**
   * Deals the vertices from this position on into random levels, each √2 times the size of the one
   * before. That spreads the early ones as a full shuffle would, but a level keeps its order, so
   * one search runs near the last in memory.
   */
  static void shuffle(CompactGraph graph, int[] vertices, int from) {
    SeededRandom random = new SeededRandom(vertices.length + saltOf(graph));
    int[] dealt = Arrays.copyOfRange(vertices, from, vertices.length);
    byte[] levels = new byte[dealt.length];
    int[] next = new int[Long.SIZE + 1];
    for (int i = 0; i < dealt.length; i++) {
      long draw = random.nextLong() >>> Integer.SIZE;
      levels[i] = (byte) Long.numberOfLeadingZeros(draw * draw);
      next[levels[i]]++;
    }
    for (int level = 0, end = vertices.length; level < next.length; level++) {
      end -= next[level];
      next[level] = end;
    }
    for (int i = 0; i < dealt.length; i++) {
      vertices[next[levels[i]]++] = dealt[i];
    }
  }
}
