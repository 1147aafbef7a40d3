// The built-in protocols, which are found as services. Open, since the checker reads the fields of
// a process.
@SuppressWarnings("module") // The adversaries are built after it.
open module io.menger.protocols {
  requires io.menger.core;
  requires io.menger.support;
  requires org.apache.commons.collections4;

  exports io.menger.protocols.reminder to
      io.menger.adversaries;
  exports io.menger.protocols.wire to
      io.menger.adversaries;

  provides io.menger.api.Protocol with
      io.menger.protocols.explorer.ExplorerProtocol,
      io.menger.protocols.explorer.PaperExplorerProtocol,
      io.menger.protocols.detector.DetectorProtocol,
      io.menger.protocols.detector.PaperDetectorProtocol,
      io.menger.protocols.composed.ComposedProtocol,
      io.menger.protocols.routes.RoutesProtocol,
      io.menger.protocols.broadcast.BroadcastProtocol,
      io.menger.protocols.bulk.BulkProtocol,
      io.menger.protocols.bracha.BrachaProtocol,
      io.menger.protocols.bracha.BrachaBulkProtocol,
      io.menger.protocols.dolev.DolevProtocol,
      io.menger.protocols.consensus.ConsensusProtocol;
}
