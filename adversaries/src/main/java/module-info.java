// The built-in adversaries, which are found as services.
module io.menger.adversaries {
  requires io.menger.core;
  requires io.menger.protocols;
  requires io.menger.support;
  requires org.apache.commons.collections4;

  provides io.menger.api.attack.Adversary with
      io.menger.adversaries.Silent,
      io.menger.adversaries.Crash,
      io.menger.adversaries.Drop,
      io.menger.adversaries.Replay,
      io.menger.adversaries.Twins,
      io.menger.adversaries.Mutate,
      io.menger.adversaries.Forge,
      io.menger.adversaries.Equivocate,
      io.menger.adversaries.Pad,
      io.menger.adversaries.Ghost,
      io.menger.adversaries.FakeNodes,
      io.menger.adversaries.Flood,
      io.menger.adversaries.Impersonate,
      io.menger.adversaries.Frame,
      io.menger.adversaries.Withhold,
      io.menger.adversaries.WrongBodies,
      io.menger.adversaries.JustInTime,
      io.menger.adversaries.NoBody,
      io.menger.adversaries.FloodBodies,
      io.menger.adversaries.FloodRequests,
      io.menger.adversaries.FillSlots,
      io.menger.adversaries.FillSets,
      io.menger.adversaries.FillLinks,
      io.menger.adversaries.InventSources,
      io.menger.adversaries.SlowSearch,
      io.menger.adversaries.Outbid,
      io.menger.adversaries.CryGone,
      io.menger.adversaries.Chaos;
}
