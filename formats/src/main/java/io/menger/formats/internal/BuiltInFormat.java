package io.menger.formats.internal;

import io.menger.api.BadInputException;
import io.menger.formats.spi.NetworkBuilder;
import io.menger.formats.spi.TopologyFile;
import io.menger.formats.spi.TopologyFormat;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The base of the built-in formats. Unlike a plugin, they also see the user's options. */
abstract class BuiltInFormat implements TopologyFormat {
  private final @Nullable Pattern mark;
  private final String name;
  private final String description;
  private final List<String> extensions;

  BuiltInFormat(String name, String description, String... extensions) {
    this(null, name, description, extensions);
  }

  /** Creates a format that is sure of every file that begins with this mark. */
  BuiltInFormat(@Nullable Pattern mark, String name, String description, String... extensions) {
    this.mark = mark;
    this.name = name;
    this.description = description;
    this.extensions = List.of(extensions);
  }

  /** Unless this is overridden, a format without a mark is chosen only by name or extension. */
  Certainty certainty(ReaderInput input) {
    return Certainty.SURE.when(mark != null && input.beginsWith(mark));
  }

  abstract void read(ReaderInput input);

  /** Says that the file was taken for this format by its shape alone. */
  final void noteGuess(ReaderInput input) {
    if (input.isDetected()
        && !input.extension().equals(name)
        && !extensions.contains(input.extension())) {
      input.note("read it as " + description + ". If it is something else, give --format");
    }
  }

  /** Returns whether it reads a file without an error. */
  final boolean canRead(ReaderInput input) {
    try {
      read(input.forTrial());
      return true;
    } catch (BadInputException unfit) {
      return false;
    }
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final String description() {
    return description;
  }

  @Override
  public final List<String> extensions() {
    return extensions;
  }

  @Override
  public final Certainty recognize(TopologyFile file) {
    return certainty((ReaderInput) file);
  }

  @Override
  public final void read(TopologyFile file, NetworkBuilder network) {
    read((ReaderInput) file);
  }
}
