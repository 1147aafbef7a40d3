package io.menger.api;

import io.menger.api.codec.Encoder;
import org.jspecify.annotations.Nullable;

/**
 * The name of a node: any well-formed text of 1 to {@value #MAX_BYTES} bytes in UTF-8.
 *
 * <p>Ids are ordered by encoded length and then by their characters, so numbers sort as numbers.
 * Order and hash code are the same on every machine.
 */
public final class NodeId implements Comparable<NodeId> {
  /** The longest name, in bytes of UTF-8. */
  public static final int MAX_BYTES = 1024;

  private static final int PREFIX_CHARS = 6;
  private static final int LAST_ASCII = 0x7f;

  private final String name;

  // Length, then the first characters; the lowest bit is set if they are not the whole name.
  private final long key;
  private final int hash;

  private NodeId(String name, int bytes) {
    this.name = name;
    long packed = bytes;
    boolean ascii = true;
    for (int i = 0; i < PREFIX_CHARS; i++) {
      int c = i < name.length() ? name.charAt(i) : 0;
      ascii &= c <= LAST_ASCII;
      packed = packed << 8 | (ascii ? c : 0xff);
    }
    this.key = packed << 1 | (ascii && name.length() <= PREFIX_CHARS ? 0 : 1);
    int spread = name.hashCode() * 0x9e3779b9;
    this.hash = spread ^ (spread >>> 15);
  }

  /**
   * Returns the id with this name.
   *
   * @throws BadInputException if the name is empty, too long or holds half a surrogate pair
   */
  public static NodeId of(String name) {
    int bytes = utf8Length(name);
    if (bytes == 0 || bytes > MAX_BYTES) {
      throw new BadInputException(
          "a node's name must have 1 to " + MAX_BYTES + " bytes, but this one has " + bytes);
    }
    return new NodeId(name, bytes);
  }

  /** Returns the id named by this number, as generators name their nodes. */
  public static NodeId of(int number) {
    return of(Integer.toString(number));
  }

  private static int utf8Length(String name) {
    int bytes = 0;
    for (int i = 0; i < name.length(); ) {
      int c = name.codePointAt(i);
      if (c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE) {
        throw new BadInputException("a node's name holds half of a surrogate pair");
      }
      bytes += c < 0x80 ? 1 : c < 0x800 ? 2 : c < 0x10000 ? 3 : 4;
      i += Character.charCount(c);
    }
    return bytes;
  }

  /** Returns the name. It is the user's or a liar's text: escape it before showing it. */
  public String name() {
    return name;
  }

  /** Returns the number of bytes that {@link Encoder#writeId} writes for this id. */
  public int encodedSize() {
    int bytes = (int) (key >>> (8 * PREFIX_CHARS + 1));
    return bytes + (bytes < 0x80 ? 1 : 2);
  }

  @Override
  public int compareTo(NodeId other) {
    if (key != other.key) {
      return key < other.key ? -1 : 1;
    }
    return (key & 1) == 0 || this == other ? 0 : name.compareTo(other.name);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof NodeId id
            && key == id.key
            && ((key & 1) == 0 || name.equals(id.name)));
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return name;
  }
}
