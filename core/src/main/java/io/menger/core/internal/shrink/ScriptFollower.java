package io.menger.core.internal.shrink;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.internal.Text;
import io.menger.core.internal.script.Director;
import io.menger.core.internal.script.RunControls;
import io.menger.core.scenario.Setup;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.collections4.MultiSet;
import org.apache.commons.collections4.multiset.HashMultiSet;

/** Follows a script: it passes over the choices that are not possible, and then finishes fairly. */
final class ScriptFollower<M> implements Director<M> {
  private final Script<M> script;
  private final Runnable onChosenStep;
  private final Signatures<M> signatures;
  private final MultiSet<ScriptChoice<M>> toLose = new HashMultiSet<>();
  private int next;
  private long steps;

  ScriptFollower(Script<M> script, Setup<M> setup, Runnable onChosenStep) {
    this.signatures =
        new Signatures<>(
            setup,
            script.choices().stream()
                .filter(script::isLie)
                .map(lie -> ((ScriptChoice.Arrive<M>) lie).message()));
    this.script = script;
    this.onChosenStep = onChosenStep;
    noteLosses();
  }

  private void noteLosses() {
    while (next < script.choices().size()
        && script.choices().get(next) instanceof ScriptChoice.Lose) {
      toLose.add(script.choices().get(next++));
    }
  }

  @Override
  public boolean direct(RunControls<M> controls) {
    if (steps++ >= script.maxSteps()) {
      return false;
    }
    for (noteLosses(); next < script.choices().size(); noteLosses()) {
      if (follow(script.choices().get(next++), controls)) {

        return true;
      }
    }
    return controls.takeOldest();
  }

  private boolean follow(ScriptChoice<M> choice, RunControls<M> controls) {
    if (choice instanceof ScriptChoice.Arrive<M> arrive) {
      return !script.faulty().contains(arrive.to()) && deliver(arrive, controls);
    }
    if (choice instanceof ScriptChoice.TakeTurn<M> turn) {
      return !script.faulty().contains(turn.node()) && chosen(controls.turn(turn.node(), false));
    }
    if (choice instanceof ScriptChoice.Tick<M> tick) {
      return beforeSameChoice(controls.takeDue())
          || chosen(controls.tick(tick.paused()) || controls.tick(IdSet.of()));
    }
    return controls.change();
  }

  private boolean beforeSameChoice(boolean taken) {
    next -= taken ? 1 : 0;
    return taken;
  }

  private boolean deliver(ScriptChoice.Arrive<M> choice, RunControls<M> controls) {
    if (script.isLie(choice)) {
      return signatures.allow(choice.message())
          && controls.send(choice.from(), choice.to(), choice.message(), false)
          && controls.deliver(choice.from(), choice.to(), 0);
    }
    int position = controls.positionOf(choice.from(), choice.to(), choice.message());
    if (position > 0 && !choice.overtakes()) {
      return beforeSameChoice(controls.deliver(choice.from(), choice.to(), 0));
    }
    return position >= 0 && chosen(controls.deliver(choice.from(), choice.to(), position));
  }

  private boolean chosen(boolean taken) {
    if (taken) {
      onChosenStep.run();
    }
    return taken;
  }

  @Override
  public boolean loses(NodeId from, NodeId to, M message, int queued) {
    signatures.sentByCorrectNode(message);
    boolean chosen = !toLose.isEmpty() && toLose.remove(new ScriptChoice.Lose<>(from, to, message));
    return script.losses().loses(queued, chosen);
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
          script.choices().stream()
              .filter(
                  choice -> choice instanceof ScriptChoice.Arrive<M> lie && lie.from().equals(node))
              .count();
      behaviors.put(node, lies == 0 ? "says nothing" : "sends only " + Text.count(lies, "message"));
    }
    return behaviors;
  }
}
