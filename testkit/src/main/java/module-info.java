// A JUnit 5 conformance kit for protocols.
open module io.menger.testkit {
  requires transitive io.menger.core;
  requires transitive org.junit.jupiter.api;
  requires com.fasterxml.jackson.databind;

  exports io.menger.testkit;
}
