package io.menger.cli.net;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLGenerator;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.menger.api.BadInputException;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.cli.common.Json;
import io.menger.core.scenario.Setup;
import io.menger.storage.PrivateFiles;
import io.menger.support.Addresses;
import io.menger.support.FileErrors;
import io.menger.transport.Identity;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes a folder for each node of a topology, with all that the node needs and no other's key. */
final class ClusterInit {
  private static final Pattern SAFE_NAME = Pattern.compile("\\w[\\w-]{0,63}");
  private static final int LAST_PORT = 65_535;

  private final Setup<?> setup;
  private final IdSet nodes;
  private final IntUnaryOperator ports;
  private final boolean namesAreSafe;

  /** Prepares the files; the nodes listen on the ports that this function gives for 0, 1, 2... */
  ClusterInit(Setup<?> setup, IntUnaryOperator ports) {
    this.setup = setup;
    this.nodes = setup.scenario().topology().nodes();
    this.ports = ports;
    // Some file systems ignore case.
    this.namesAreSafe =
        nodes.stream()
                .map(NodeId::name)
                .filter(SAFE_NAME.asMatchPredicate())
                .map(name -> name.toLowerCase(Locale.ROOT))
                .distinct()
                .count()
            == nodes.size();
    if (ports.applyAsInt(0) < 1
        || ports.applyAsInt(nodes.size() - 1) > LAST_PORT
        || ports.applyAsInt(nodes.size() - 1) < 1) {
      throw new BadInputException(
          "--base-port must be from 1 to " + (LAST_PORT + 1 - nodes.size()));
    }
  }

  /** Returns each node's config file. */
  SortedMap<NodeId, Path> write(Path root) {
    try {
      PrivateFiles.createFolders(root);
      try (Stream<Path> entries = Files.list(root)) {
        if (entries.findAny().isPresent()) {
          throw new BadInputException(
              "'" + root + "' is not empty, and keys are never overwritten: name a new folder");
        }
      }
      for (NodeId node : nodes) {
        Path folder = root.resolve(nameOf(node));
        PrivateFiles.createFolders(folder.resolve("neighbors"));
        Identity.generate().save(folder.resolve("node.key"), folder.resolve("node.crt"));
      }
      SortedMap<NodeId, Path> configs = new TreeMap<>();
      for (NodeId node : nodes) {
        configs.put(node, writeConfig(root, node));
      }
      return configs;
    } catch (IOException e) {
      throw new BadInputException("cannot write to '" + root + "': " + FileErrors.describe(e), e);
    }
  }

  private Path writeConfig(Path root, NodeId node) throws IOException {
    Path folder = root.resolve(nameOf(node));
    YAMLMapper yaml =
        YAMLMapper.builder().disable(YAMLGenerator.Feature.WRITE_DOC_START_MARKER).build();
    ObjectNode config =
        yaml.createObjectNode().put("format", NodeConfig.FORMAT).put("id", node.name());
    if (!setup.scenario().protocol().equals("broadcast")) {
      config.put("protocol", setup.scenario().protocol());
    }
    config.put("k", setup.scenario().k()).put("listen", addressOf(node)).put("state", "node.state");
    config.putObject("tls").put("key", "node.key").put("certificate", "node.crt");
    ArrayNode neighbors = config.putArray("neighbors");
    for (NodeId neighbor : setup.scenario().topology().neighbors(node)) {
      String pin = "neighbors/" + nameOf(neighbor) + ".crt";
      PrivateFiles.writeNew(
          folder.resolve(pin),
          Files.readString(root.resolve(nameOf(neighbor)).resolve("node.crt")));
      neighbors
          .addObject()
          .put("id", neighbor.name())
          .put("address", addressOf(neighbor))
          .put("certificate", pin);
    }
    if (!setup.roster().isEmpty()) {
      config.set("roster", Json.names(setup.roster()));
    }
    setup
        .scenario()
        .settings()
        .at(node)
        .asMap()
        .forEach((key, value) -> config.withObjectProperty("settings").put(key, value));
    Path file = folder.resolve("node.yaml");
    PrivateFiles.writeNew(file, yaml.writeValueAsString(config));
    return file;
  }

  private String nameOf(NodeId node) {
    return namesAreSafe ? node.name() : "node-" + nodes.indexOf(node);
  }

  private String addressOf(NodeId node) {
    return Addresses.format(Addresses.loopback(ports.applyAsInt(nodes.indexOf(node))));
  }
}
