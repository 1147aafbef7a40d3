package io.menger.cli.net;

import io.menger.api.BadInputException;
import io.menger.api.NodeId;
import io.menger.api.Protocol;
import io.menger.core.plugin.Plugins;
import io.menger.formats.yaml.YamlValue;
import io.menger.support.Addresses;
import io.menger.transport.Identity;
import io.menger.transport.Node;
import io.menger.transport.NodeBuilder;
import io.menger.transport.PayloadCodec;
import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * A daemon's config file.
 *
 * @param node the node that it describes, with no listener yet
 * @param metrics the value that says where to serve metrics and health, if anywhere
 */
record NodeConfig(NodeBuilder<byte[]> node, int k, Path state, Optional<YamlValue> metrics) {
  static final int FORMAT = 1;

  static YamlValue root(Path file) {
    return YamlValue.read(file)
        .orElseThrow(
            () ->
                new BadInputException(
                    file + " is empty. 'menger cluster --init' writes examples."));
  }

  static NodeConfig read(Path file) {
    return read(file, name -> Plugins.load().protocol(name));
  }

  static NodeConfig read(Path file, Function<String, Protocol<?>> protocols) {
    YamlValue root = root(file);
    root.find("format")
        .filter(format -> format.number() != FORMAT)
        .ifPresent(
            format -> {
              throw format.error("this Menger reads format " + FORMAT + ", not " + format.text());
            });
    root.withOnly(
        "format",
        "id",
        "k",
        "protocol",
        "listen",
        "state",
        "tls",
        "plaintext",
        "neighbors",
        "metrics",
        "link-timeout",
        "roster",
        "settings");
    NodeBuilder<byte[]> node = root.get("id").as(id -> Node.builder(id, PayloadCodec.bytes()));
    int k = root.get("k").number();
    root.get("k").blamed(() -> node.k(k));
    root.find("protocol").ifPresent(name -> name.as(text -> node.protocol(protocols.apply(text))));
    root.get("listen").as(node::listen);
    node.stateFile(root.get("state").path());
    boolean tls = readSecurity(root, node);
    List<YamlValue> neighbors = root.get("neighbors").items();
    neighbors.forEach(neighbor -> readNeighbor(neighbor, tls, node));
    if (neighbors.size() <= k) {
      throw root.get("neighbors")
          .error("k=" + k + " calls for " + (2 * k + 1) + " of them, not " + neighbors.size());
    }
    readTuning(root, node);
    root.find("metrics").ifPresent(address -> address.as(Addresses::parse));
    return new NodeConfig(node, k, root.get("state").path(), root.find("metrics"));
  }

  private static boolean readSecurity(YamlValue root, NodeBuilder<?> node) {
    if (root.find("plaintext").map(YamlValue::flag).orElse(false)) {
      if (root.find("tls").isPresent()) {
        throw root.get("plaintext").error("it excludes the key tls: keep one of them");
      }
      node.plaintext();
      return false;
    }
    YamlValue tls =
        root.find("tls")
            .orElseThrow(
                () -> root.error("the key tls is missing. To do without, set 'plaintext: true'."))
            .withOnly("key", "certificate");
    certificate(tls.get("certificate"));
    Path certificate = tls.get("certificate").path();
    Path key = tls.get("key").path();
    node.identity(tls.get("key").blamed(() -> Identity.load(key, certificate)));
    return true;
  }

  private static X509Certificate certificate(YamlValue value) {
    Path file = value.path();
    return value.blamed(() -> Identity.loadCertificate(file));
  }

  private static void readNeighbor(YamlValue neighbor, boolean tls, NodeBuilder<?> node) {
    neighbor.withOnly("id", "address", "certificate");
    String id = neighbor.get("id").as(NodeId::of).name();
    String address = Addresses.format(neighbor.get("address").as(Addresses::parse));
    if (tls) {
      List<X509Certificate> pins =
          neighbor.get("certificate").asList().stream().map(NodeConfig::certificate).toList();
      neighbor.blamed(() -> node.neighbor(id, address, pins));
    } else if (neighbor.find("certificate").isPresent()) {
      throw neighbor.get("certificate").error("plaintext links cannot check it");
    } else {
      neighbor.blamed(() -> node.neighbor(id, address));
    }
  }

  private static void readTuning(YamlValue root, NodeBuilder<?> node) {
    root.find("link-timeout")
        .ifPresent(
            seconds -> {
              Duration timeout = Duration.ofSeconds(seconds.number());
              seconds.blamed(() -> node.linkTimeout(timeout));
            });
    root.find("roster")
        .map(
            roster ->
                roster.items().stream().map(id -> id.as(NodeId::of).name()).toArray(String[]::new))
        .ifPresent(node::roster);
    root.find("settings")
        .map(YamlValue::fields)
        .orElse(Map.of())
        .forEach((key, value) -> value.as(text -> node.set(key, text)));
  }
}
