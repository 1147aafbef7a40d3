package io.menger.lab.cluster;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.menger.api.BadInputException;
import io.menger.api.NodeId;
import io.menger.core.scenario.Scenario;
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

  ChildMembers(Scenario scenario, ClassLoader loader, List<Path> plugins) {
    this.scenario = scenario;
    int nodes = scenario.topology().nodes().size();
    if (nodes > MAX_JVMS) {
      throw new BadInputException(
          "--processes starts at most %s JVMs, and the graph has %s nodes: leave it out"
              .formatted(MAX_JVMS, nodes));
    }
    json = ControlJson.mapper(loader);
    command = childJvm();
    plugins.forEach(path -> command.add(path.toString()));
  }

  /** Returns the command for a JVM like this one that starts fast and can share its cores. */
  private static List<String> childJvm() {
    List<String> words = new ArrayList<>();
    words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    words.addAll(List.of("-Xms16m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"));
    words.addAll(
        List.of(
            "-Xlog:disable", "-Xlog:all=warning:stderr", "-Dguice_bytecode_gen_option=DISABLED"));
    words.addAll(List.of("-cp", System.getProperty("java.class.path")));
    String modules = System.getProperty("jdk.module.path");
    if (modules != null) {
      words.addAll(List.of("--module-path", modules, "--add-modules", "ALL-MODULE-PATH"));
    }
    words.add(MemberServer.class.getName());
    return words;
  }

  @Override
  public Member launch(NodeId id) {
    try {
      ChildMember child = new ChildMember(new ControlJson.Assignment(id, scenario), command, json);
      children.add(child);
      return child;
    } catch (IOException e) {
      throw new BadInputException("cannot start a JVM for node " + id + ": " + e.getMessage(), e);
    }
  }

  @Override
  public void close() {
    // The children have sent their reports and have no state to save, so they are simply killed.
    children.stream().map(ChildMember::kill).toList().forEach(CompletableFuture::join);
  }
}
