package io.menger.formats.internal;

import io.menger.api.BadInputException;
import java.util.function.Consumer;

/**
 * The file being read, which every error and note names.
 *
 * @param file its name as the user gave it
 * @param notes takes remarks on how it was understood
 */
public record SourceFile(String file, Consumer<String> notes) {
  /** Returns an error about the whole file. */
  public BadInputException error(String cause) {
    return new BadInputException(file + ": " + cause);
  }

  BadInputException error(int line, String cause) {
    return new BadInputException(file + ", line " + line + ": " + cause);
  }

  /** Passes on a remark about the whole file. */
  public void note(String remark) {
    notes.accept(file + ": " + remark);
  }

  void note(int line, String remark) {
    notes.accept(file + ", line " + line + ": " + remark);
  }

  void noteIfSeveralGraphs(int graphs) {
    if (graphs > 1) {
      note("read the first of its " + graphs + " graphs");
    }
  }

  void checkNesting(int depth, int line) {
    if (depth > FileLimits.NESTING) {
      throw error(
          line, "the nesting is deeper than the limit of " + FileLimits.NESTING + " levels");
    }
  }

  /** Returns the error for a file past the limit. */
  public BadInputException tooLarge() {
    return error("its text is larger than the limit of " + FileLimits.MEBIBYTES + " MiB");
  }
}
