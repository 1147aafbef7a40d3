package io.menger.core.internal.script;

import io.menger.api.NodeId;
import io.menger.core.internal.Text;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.collections4.MultiSet;
import org.apache.commons.collections4.multiset.HashMultiSet;

/** Follows a script: it passes over the cues that are not possible, and then finishes fairly. */
final class Prompter<M> implements Director<M> {
  private final Script<M> script;
  private final Runnable onCuedStep;
  private final MultiSet<Cue<M>> toLose = new HashMultiSet<>();
  private int next;
  private long steps;

  Prompter(Script<M> script, Runnable onCuedStep) {
    this.script = script;
    this.onCuedStep = onCuedStep;
    noteLosses();
  }

  private void noteLosses() {
    while (next < script.cues().size() && script.cues().get(next) instanceof Cue.Lose) {
      toLose.add(script.cues().get(next++));
    }
  }

  @Override
  public boolean direct(Stage<M> stage) {
    if (steps++ >= script.maxSteps()) {
      return false;
    }
    for (noteLosses(); next < script.cues().size(); noteLosses()) {
      if (follow(script.cues().get(next++), stage)) {

        return true;
      }
    }
    return stage.takeOldest();
  }

  private boolean follow(Cue<M> cue, Stage<M> stage) {
    if (cue instanceof Cue.Arrive<M> arrive) {
      return !script.faulty().contains(arrive.to()) && deliver(arrive, stage);
    }
    if (cue instanceof Cue.TakeTurn<M> turn) {
      return !script.faulty().contains(turn.node()) && cued(stage.turn(turn.node(), false));
    }
    return stage.change();
  }

  private boolean deliver(Cue.Arrive<M> cue, Stage<M> stage) {
    if (script.isLie(cue)) {
      return stage.send(cue.from(), cue.to(), cue.message(), false)
          && stage.deliver(cue.from(), cue.to(), 0);
    }
    int position = stage.positionOf(cue.from(), cue.to(), cue.message());
    if (position > 0 && !cue.overtakes()) {
      next--;
      return stage.deliver(cue.from(), cue.to(), 0);
    }
    return position >= 0 && cued(stage.deliver(cue.from(), cue.to(), position));
  }

  private boolean cued(boolean taken) {
    if (taken) {
      onCuedStep.run();
    }
    return taken;
  }

  @Override
  public boolean loses(NodeId from, NodeId to, M message, int queued) {
    boolean cued = !toLose.isEmpty() && toLose.remove(new Cue.Lose<>(from, to, message));
    return script.losses().loses(queued, cued);
  }

  @Override
  public boolean isCutShort() {
    return steps > script.maxSteps();
  }

  @Override
  public Map<NodeId, String> behaviors() {
    Map<NodeId, String> behaviors = new TreeMap<>();
    for (NodeId node : script.faulty()) {
      long lies =
          script.cues().stream()
              .filter(cue -> cue instanceof Cue.Arrive<M> lie && lie.from().equals(node))
              .count();
      behaviors.put(node, lies == 0 ? "says nothing" : "sends only " + Text.count(lies, "message"));
    }
    return behaviors;
  }
}
