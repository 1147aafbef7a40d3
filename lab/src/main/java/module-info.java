// Reports, analyses, sweeps and local clusters. Open, since Jackson reads its records.
open module io.menger.lab {
  requires transitive io.menger.formats;
  requires com.fasterxml.jackson.databind;
  requires commons.math3;
  requires io.menger.storage;
  requires io.menger.support;
  requires io.menger.transport;
  requires io.netty.common;
  requires io.netty.transport;
  requires org.apache.commons.codec;
  requires org.apache.commons.csv;
  requires org.apache.commons.text;

  exports io.menger.lab.analysis;
  exports io.menger.lab.cluster;
  exports io.menger.lab.options;
  exports io.menger.lab.report;
  exports io.menger.lab.sweep;
  exports io.menger.lab.throughput;
}
