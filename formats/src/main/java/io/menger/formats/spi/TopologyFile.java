package io.menger.formats.spi;

import io.menger.api.BadInputException;

/** A file that has been unpacked and decoded, within the limit on its size. */
public interface TopologyFile {
  /** Returns all its text. */
  String text();

  /** Returns its first few thousand characters after any blank lines and comments. */
  String head();

  /**
   * Returns its name's last part in lower case, not counting that of a compression; or the empty
   * string.
   */
  String extension();

  /** Returns an error that names the file, a line counted from 1, and the cause. */
  BadInputException error(int line, String cause);

  /** Tells the user how something was understood. */
  void note(String remark);
}
