package io.menger.storage;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;

/**
 * One folder of files. A power cut may lose or tear what was written to a file since its last
 * {@link #sync}, though not half of a short overwrite. Of the files made, renamed and deleted since
 * the last {@link #syncFolder}, it may undo the latest.
 *
 * <p>The two kinds of sync may be called from any thread, and all else from one at a time.
 */
public interface Disk extends Closeable {
  /** Returns the files' names, in order. */
  List<String> list() throws IOException;

  /** Returns whether there is such a file. */
  boolean exists(String file);

  /** Returns a file's length. */
  long size(String file) throws IOException;

  /** Reads exactly this many bytes. */
  ByteBuffer read(String file, long position, int length) throws IOException;

  /** Writes all that remains of a buffer, and makes the file if need be. */
  void write(String file, long position, ByteBuffer bytes) throws IOException;

  /** Shortens a file. */
  void truncate(String file, long length) throws IOException;

  /** Gives a file another's name, in one step. */
  void rename(String from, String to) throws IOException;

  /** Deletes a file, if it is there. */
  void delete(String file) throws IOException;

  /** Makes a file's content safe, if it is there. */
  void sync(String file) throws IOException;

  /** Makes the list of files safe. */
  void syncFolder() throws IOException;

  /** Returns a file's name as a user would look for it; with "", the folder's. */
  String path(String file);

  /** Writes a file whole or not at all, and makes it safe. */
  default void replace(String file, Filler filler) throws IOException {
    String next = file + ".new";
    delete(next);
    filler.fill(next);
    sync(next);
    rename(next, file);
    syncFolder();
  }

  /** Writes all of a new file. */
  interface Filler {
    void fill(String file) throws IOException;
  }
}
