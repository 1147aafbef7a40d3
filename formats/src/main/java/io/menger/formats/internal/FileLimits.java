package io.menger.formats.internal;

/** What a topology file may hold. Each is far above real use, and is listed in the manual. */
public final class FileLimits {
  public static final int MEBIBYTES = 256;
  public static final int BYTES = MEBIBYTES << 20;
  static final int NODES = 5_000_000;
  public static final int LINKS = 20_000_000;
  static final int NESTING = 200;

  /** Longer labels are cut, since they are only shown. */
  static final int LABEL_CHARS = 1024;

  private FileLimits() {}
}
