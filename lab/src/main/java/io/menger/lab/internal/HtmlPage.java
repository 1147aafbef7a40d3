package io.menger.lab.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.menger.api.internal.Text;
import java.util.Base64;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.text.StringEscapeUtils;

/**
 * One HTML file that holds its data, scripts and styles.
 *
 * <p>Users' text reaches it only as JSON, which the scripts put into text nodes. Its security
 * policy lets no other script run, and nothing load.
 */
public final class HtmlPage {
  private static final String TEMPLATE =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; \
      style-src 'unsafe-inline'; script-src '%s' '%s'">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <link rel="icon" href="data:,">
      <title>%s</title>
      <style>%s</style>
      </head>
      <body>
      <noscript>This report needs JavaScript. It loads nothing from the network.</noscript>
      <div id="page"></div>
      <footer><details><summary>Made by Menger, with %s (MIT licence)</summary>\
      <pre>%s</pre></details></footer>
      <script id="data" type="application/json">%s</script>
      <script>%s</script>
      <script>%s</script>
      </body>
      </html>
      """;

  /** The kinds of page, each with its library and its own files in the order that they load. */
  public enum Kind {
    RUN(
        ScriptLibrary.CYTOSCAPE,
        "drawing.css run.css looks.js drawing.js history.js words.js copies.js spread.js"
            + " knowledge.js inspector.js player.js run.js"),
    ANALYSIS(ScriptLibrary.CYTOSCAPE, "drawing.css looks.js drawing.js analysis.js"),
    SWEEP(ScriptLibrary.UPLOT, "sweep.css chart.js sweep.js");

    private final ScriptLibrary library;
    private final String files;

    Kind(ScriptLibrary library, String files) {
      this.library = library;
      this.files = "page.css dom.js " + files;
    }

    private String joined(String extension) {
      return Stream.of(files.split(" "))
          .filter(file -> file.endsWith(extension))
          .map(file -> ScriptLibrary.resource("io/menger/lab/internal/" + file))
          .collect(Collectors.joining("\n"));
    }
  }

  private final Kind kind;
  private final String title;
  private final ObjectNode data;

  /** Creates a page whose scripts are given this data, with the title added to it. */
  public HtmlPage(Kind kind, String title, ObjectNode data) {
    this.kind = kind;
    this.title = Text.printable(title);
    this.data = data.put("title", this.title);
  }

  /** Returns the whole file. */
  public String html() {
    ScriptLibrary library = kind.library;
    String libraryScript = library.script();
    String script = "(() => {\n'use strict';\n" + kind.joined(".js") + "})();";
    return TEMPLATE.formatted(
        hash(libraryScript),
        hash(script),
        StringEscapeUtils.escapeHtml4(title + " - Menger"),
        library.style() + kind.joined(".css"),
        library,
        StringEscapeUtils.escapeHtml4(library.licence()),
        // With no "<" left, no text can end the script element.
        data.toString().replace("<", "\\u003c"),
        libraryScript,
        script);
  }

  private static String hash(String script) {
    return "sha256-" + Base64.getEncoder().encodeToString(DigestUtils.sha256(script));
  }
}
