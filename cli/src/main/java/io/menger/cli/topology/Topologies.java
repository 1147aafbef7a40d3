package io.menger.cli.topology;

import io.menger.api.BadInputException;
import io.menger.core.generator.Generators;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Loads the network that a TOPOLOGY argument names. */
public final class Topologies {

  private static final Pattern FENCED = Pattern.compile("\\A\\s*+```[^\r\n]*+");

  private Topologies() {}

  /**
   * Returns the network of a generator, or of a file in any format.
   *
   * @param spec a generator with its parameters, or a file's path
   * @param base the folder that a relative path starts from
   * @param notes takes remarks on how the file was understood
   * @throws BadInputException if there is no such file or generator, or it cannot be used
   */
  public static Network load(String spec, Path base, Consumer<String> notes) {
    return load(spec, base, Hints.NONE, notes);
  }

  static Network load(String spec, Path base, Hints hints, Consumer<String> notes) {
    Origin origin = new Origin(spec, notes);
    try {
      if (Generators.isSpec(spec) && !isFile(base, spec)) {
        return Network.of(Generators.generate(spec));
      }
      Path file = base.resolve(spec);
      if (Files.isDirectory(file)) {
        throw origin.error("this is a folder. Give a file in it");
      }
      if (Files.size(file) > Limits.BYTES) {
        throw Decoding.tooLarge(origin);
      }
      try (InputStream in = Files.newInputStream(file)) {
        return read(in, spec, hints, notes);
      }
    } catch (NoSuchFileException e) {
      throw origin.error(
          "there is no such file. Give a file, - for standard input, or a generator such as harary:n=20,d=5");
    } catch (IOException e) {
      throw origin.error("cannot read it: " + reason(e));
    } catch (InvalidPathException e) {
      throw origin.error(invalidPath());
    }
  }

  /** Windows has no paths with a colon in them. */
  private static boolean isFile(Path base, String spec) {
    try {
      return Files.isRegularFile(base.resolve(spec));
    } catch (InvalidPathException e) {
      return false;
    }
  }

  static String invalidPath() {
    return "this system cannot use that name for a file. If it has accents, set LC_ALL=C.UTF-8";
  }

  static String reason(IOException e) {
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (e instanceof NoSuchFileException) {
      return "its folder does not exist";
    }
    return String.valueOf(
        e instanceof FileSystemException failure ? failure.getReason() : e.getMessage());
  }

  /** Reads a stream to its end. The name is for messages, and its extension hints at a format. */
  static Network read(InputStream in, String name, Hints hints, Consumer<String> notes) {
    Origin origin = new Origin(name, notes);
    String text;
    try {
      text = unfenced(Decoding.read(in, hints.encoding(), origin));
    } catch (IOException e) {
      throw origin.error("cannot read it: " + reason(e));
    }
    if (text.isBlank()) {
      throw origin.error("it is empty");
    }
    Input input = new Input(text, Format.extension(name), hints, origin, new Draft(origin));
    Format format = Detection.of(input);
    format.reader().accept(input);
    return input.draft().finish(format);
  }

  /** Text copied from a README may still have its code fence. Lines keep their numbers. */
  private static String unfenced(String text) {
    Matcher opening = FENCED.matcher(text);
    if (!opening.lookingAt()
        || !text.stripTrailing().endsWith("```")
        || text.lastIndexOf("```") < opening.end()) {
      return text;
    }
    return text.substring(opening.end(), text.lastIndexOf("```"));
  }
}
