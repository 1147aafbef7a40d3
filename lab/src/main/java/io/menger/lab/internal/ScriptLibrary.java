package io.menger.lab.internal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** A JavaScript library from a WebJar. Its version is whichever the build chose. */
enum ScriptLibrary {
  CYTOSCAPE("Cytoscape.js", "cytoscape", "dist/cytoscape.min.js", null),
  UPLOT("uPlot", "uplot", "dist/uPlot.iife.min.js", "dist/uPlot.min.css");

  private final String title;
  private final String artifact;
  private final String script;
  private final @Nullable String style;

  ScriptLibrary(String title, String artifact, String script, @Nullable String style) {
    this.title = title;
    this.artifact = artifact;
    this.script = script;
    this.style = style;
  }

  String script() {
    return file(script);
  }

  String style() {
    return style == null ? "" : file(style);
  }

  String licence() {
    return file("LICENSE");
  }

  private String file(String name) {
    return resource("META-INF/resources/webjars/" + artifact + "/" + version() + "/" + name);
  }

  private String version() {
    return resource("META-INF/maven/org.webjars.npm/" + artifact + "/pom.properties")
        .replaceFirst("(?sm).*^version=(\\S+).*", "$1");
  }

  /**
   * Returns a resource with its line ends normalised, as a browser does before hashing a script.
   */
  static String resource(String name) {
    // Through the class loader, since on the module path a WebJar is a module of its own.
    try (InputStream in =
        requireNonNull(ScriptLibrary.class.getClassLoader().getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public String toString() {
    return title + " " + version();
  }
}
