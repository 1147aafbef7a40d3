// Reads and writes topology files.
@SuppressWarnings({
  "module",
  "requires-automatic"
}) // The lab is built after it, and the workbook reader has only a name.
module io.menger.formats {
  requires transitive io.menger.core;
  requires com.fasterxml.jackson.databind;
  requires io.menger.support;
  requires java.xml;
  requires org.apache.commons.compress;
  requires org.apache.commons.text;
  requires org.dhatim.fastexcel.reader;
  requires org.tukaani.xz;
  requires org.yaml.snakeyaml;

  exports io.menger.formats;
  exports io.menger.formats.spi;
  exports io.menger.formats.yaml to
      io.menger.lab;

  uses io.menger.formats.spi.TopologyFormat;

  provides io.menger.formats.spi.TopologyFormat with
      io.menger.formats.internal.AdjacencyFormat,
      io.menger.formats.internal.AnnotatedFormat,
      io.menger.formats.internal.BriteFormat,
      io.menger.formats.internal.ContainerlabFormat,
      io.menger.formats.internal.DimacsFormat,
      io.menger.formats.internal.DotFormat,
      io.menger.formats.internal.EdgeListFormat,
      io.menger.formats.internal.GmlFormat,
      io.menger.formats.internal.Graph6Format,
      io.menger.formats.internal.GraphmlFormat,
      io.menger.formats.internal.InetFormat,
      io.menger.formats.internal.JsonFormat,
      io.menger.formats.internal.LglFormat,
      io.menger.formats.internal.MatrixFormat,
      io.menger.formats.internal.MatrixMarketFormat,
      io.menger.formats.internal.MetisFormat,
      io.menger.formats.internal.PajekFormat,
      io.menger.formats.internal.PositionsFormat,
      io.menger.formats.internal.RepetitaFormat,
      io.menger.formats.internal.RocketfuelFormat,
      io.menger.formats.internal.SifFormat,
      io.menger.formats.internal.SndlibFormat,
      io.menger.formats.internal.SndlibXmlFormat,
      io.menger.formats.internal.TgfFormat;
}
