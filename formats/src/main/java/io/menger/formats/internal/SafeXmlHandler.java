package io.menger.formats.internal;

import io.menger.api.BadInputException;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;

/** Parses XML without entities and without loading anything, and gives errors their line. */
abstract class SafeXmlHandler extends DefaultHandler2 {
  private final SourceFile sourceFile;
  private @Nullable Locator locator;
  private int linesSkipped;

  SafeXmlHandler(SourceFile sourceFile) {
    this.sourceFile = sourceFile;
  }

  final void parse(String text) {
    // XML allows nothing before its declaration, but pasted text often has a blank line there.
    TextCursor start = new TextCursor(text);
    start.skipWhile(TextCursor::isBlank);
    linesSkipped = start.line() - 1;
    try {
      parser().parse(new InputSource(new StringReader(text.substring(start.offset()))));
    } catch (SAXException | IOException e) {
      int line =
          e instanceof SAXParseException place
              ? linesSkipped + Math.max(1, place.getLineNumber())
              : line();
      throw sourceFile.error(line, "this is not well-formed XML: " + e.getMessage());
    }
  }

  private XMLReader parser() {
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
      factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
      factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
      XMLReader parser = factory.newSAXParser().getXMLReader();
      parser.setProperty("http://xml.org/sax/properties/declaration-handler", this);
      // Newer JDKs lower these, and would refuse files that Java 17 reads. Menger has its own.
      for (String limit :
          List.of("maxElementDepth", "maxGeneralEntitySizeLimit", "totalEntitySizeLimit")) {
        parser.setProperty("jdk.xml." + limit, "0");
      }
      parser.setContentHandler(this);
      parser.setErrorHandler(this);
      return parser;
    } catch (ParserConfigurationException | SAXException e) {
      throw new IllegalStateException("the JDK's XML parser cannot be made safe", e);
    }
  }

  @Override
  public void setDocumentLocator(Locator locator) {
    this.locator = locator;
  }

  int line() {
    return linesSkipped + (locator == null ? 1 : Math.max(1, locator.getLineNumber()));
  }

  BadInputException error(String cause) {
    return sourceFile.error(line(), cause);
  }

  void checkNesting(int depth) {
    sourceFile.checkNesting(depth, line());
  }

  @Override
  public void internalEntityDecl(String name, String value) {
    throw entity(name);
  }

  @Override
  public void externalEntityDecl(String name, String publicId, String systemId) {
    throw entity(name);
  }

  @Override
  public void skippedEntity(String name) {
    throw entity(name);
  }

  private BadInputException entity(String name) {
    return error(
        "XML entities such as " + Names.quote(name) + " are not loaded. Write the text in place");
  }
}
