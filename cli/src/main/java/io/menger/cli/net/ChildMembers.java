package io.menger.cli.net;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.menger.api.BadInputException;
import io.menger.api.NodeId;
import io.menger.cli.Main;
import io.menger.cli.run.Rerun;
import io.menger.core.scenario.Scenario;
import io.menger.core.scenario.Setup;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Members in JVMs of their own. Each ends when its input does, so none can outlive this JVM. */
final class ChildMembers implements Members {
  private static final int MAX_JVMS = 128;

  private final List<String> command;
  private final Scenario scenario;
  private final ObjectMapper json;
  private final List<ChildMember> children = new ArrayList<>();

  ChildMembers(Main main, Setup<?> setup) {
    scenario = setup.scenario();
    int nodes = scenario.topology().nodes().size();
    if (nodes > MAX_JVMS) {
      throw new BadInputException(
          "--processes starts at most "
              + MAX_JVMS
              + " JVMs, and the graph has "
              + nodes
              + " nodes: leave it out");
    }
    json = ControlJson.mapper(main.plugins().classLoader());
    command = new ArrayList<>(smallJvm(Main.class));
    main.pluginPaths().forEach(path -> command.add("--plugins=" + path));
    command.addAll(List.of("cluster", "-", ChildMember.FLAG));
  }

  /** Returns the command for a JVM like this one that starts fast and can share its cores. */
  static List<String> smallJvm(Class<?> mainClass) {
    List<String> words = new ArrayList<>();
    words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    words.addAll(List.of("-Xms16m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"));
    words.addAll(List.of("-Xlog:disable", "-Xlog:all=warning:stderr"));

    words.addAll(List.of("-cp", System.getProperty("java.class.path"), mainClass.getName()));
    return words;
  }

  @Override
  public Member launch(NodeId id) {
    try {
      ChildMember child = new ChildMember(id, command, json);
      children.add(child);
      child.brief(new ControlJson.Briefing(id, scenario.topology(), Rerun.options(scenario)));
      return child;
    } catch (IOException e) {
      throw new BadInputException("cannot start a JVM for node " + id + ": " + e.getMessage(), e);
    }
  }

  @Override
  public void close() {
    // They have reported, and hold nothing worth a farewell.
    children.stream().map(ChildMember::kill).toList().forEach(CompletableFuture::join);
  }
}
