package io.menger.formats.yaml;

import io.menger.api.BadInputException;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.Node;

/**
 * Parses YAML into nodes that know their lines, with merge keys applied. No object is built from
 * it.
 */
public final class YamlTree {
  private YamlTree() {}

  /**
   * Returns the document, or null if it is empty.
   *
   * @param error makes the exception from a line, which is 0 if unknown, and a cause
   */
  public static @Nullable Node parse(
      Reader text, int mostCharacters, BiFunction<Integer, String, BadInputException> error) {
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(mostCharacters);
    options.setMergeOnCompose(true);
    try {
      return new Yaml(options).compose(text);
    } catch (MarkedYAMLException e) {
      throw error.apply(
          e.getProblemMark() == null ? 0 : e.getProblemMark().getLine() + 1,
          "not YAML: " + e.getProblem());
    } catch (YAMLException e) {
      throw error.apply(
          0,
          e.getCause() instanceof CharacterCodingException
              ? "save it as UTF-8"
              : "not YAML: " + e.getMessage());
    } catch (IllegalArgumentException e) {
      throw error.apply(0, "not YAML: an escape such as \\U names no character");
    } catch (StackOverflowError e) {
      throw error.apply(0, "not YAML: a mapping is merged into itself");
    }
  }
}
