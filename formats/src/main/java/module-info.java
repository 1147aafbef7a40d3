// Reads and writes topology files.
module io.menger.formats {
  requires transitive io.menger.core;
  requires com.fasterxml.jackson.databind;
  requires io.menger.support;
  requires java.xml;
  requires org.apache.commons.text;

  exports io.menger.formats;
}
