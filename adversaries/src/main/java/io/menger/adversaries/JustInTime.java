package io.menger.adversaries;

import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.api.Setting;
import io.menger.api.internal.Text;
import io.menger.protocols.reminder.Countdown;
import io.menger.protocols.wire.Message;

/** Faulty nodes that send true bodies, as late as they dare. */
public final class JustInTime extends PlanningAdversary {
  private static final Setting<Integer> DELAY =
      Setting.integer(
          "body-delay", 24, 1, 1_000_000, "for how many reminders a liar holds back each body");

  /** Creates the plugin. */
  public JustInTime() {
    super(
        "just-in-time",
        Needs.BODIES,
        "Says that it has every body, and holds each back until just before a node would give up.",
        DELAY);
  }

  @Override
  <M> FaultyNodePlan<M> planFor(Coalition<M> coalition, Context<M> node) {
    return FaultyNodePlan.of(node, tactic(coalition, node, node.settings().get(DELAY)));
  }

  static <M> Tactic<M> tactic(Coalition<M> coalition, Context<M> node, int delay) {
    return new BodyTactic<>(
        "offers every body, and sends each " + Text.count(delay, "reminder") + " late",
        coalition,
        node) {
      @Override
      void sendBody(Channel<M> link, Message.Body body) {
        new Countdown(node::remind).start(delay, () -> tell(link, body));
      }
    };
  }
}
