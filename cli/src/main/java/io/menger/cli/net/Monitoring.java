package io.menger.cli.net;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.menger.api.BadInputException;
import io.menger.api.IdSet;
import io.menger.api.output.Lag;
import io.menger.cli.common.Json;
import io.menger.support.Addresses;
import io.menger.support.LimitGauges;
import io.menger.transport.Node;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MultiGauge;
import io.micrometer.core.instrument.Tags;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Serves {@code /metrics} for Prometheus, and {@code /health}. */
final class Monitoring implements AutoCloseable {
  private static final String COUNTER_SUFFIX = "-total";
  private static final ResourceBundle HELP = ResourceBundle.getBundle("io.menger.cli.metrics");

  /** A deprecated name, written by hand because the registry refuses it beside the new one. */
  private static final String FIRST_NAME_OF_DROPPED =
      """
      # HELP menger_copies_dropped Deprecated: use menger_copies_dropped_total.
      # TYPE menger_copies_dropped untyped
      menger_copies_dropped\s""";

  private static final int THREADS = 4;
  private static final int OK = 200;
  private static final int NOT_FOUND = 404;
  private static final int UNAVAILABLE = 503;

  private final HttpServer server;
  private final ExecutorService threads = Executors.newFixedThreadPool(THREADS);
  private final PrometheusMeterRegistry registry =
      new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
  private final MultiGauge lags;
  private final Map<String, Long> latest = new ConcurrentHashMap<>();

  /** Binds the address before the node starts, so that a node never runs without its metrics. */
  Monitoring(String address) {
    // Without this, a caller that never finishes its request holds a thread for ever.
    System.getProperties().putIfAbsent("sun.net.httpserver.maxReqTime", "10");
    try {
      server = HttpServer.create(Addresses.resolve(Addresses.parse(address)), 0);
    } catch (IOException e) {
      throw new BadInputException("cannot listen on " + address + ": " + e.getMessage(), e);
    }
    new JvmMemoryMetrics().bindTo(registry);
    lags =
        MultiGauge.builder("menger.source.lag")
            .description("Broadcasts of a source that are known to exist and have yet to come.")
            .register(registry);
  }

  String address() {
    return Addresses.format(server.getAddress());
  }

  void serve(Node<?> node, int k) {
    server.setExecutor(threads);
    server.createContext(
        "/",
        exchange -> {
          switch (exchange.getRequestURI().getPath()) {
            case "/metrics" ->
                reply(exchange, OK, "text/plain; version=0.0.4; charset=utf-8", scrape(node));
            case "/health" -> health(exchange, node, k);
            default -> reply(exchange, NOT_FOUND, "text/plain", "Try /metrics or /health.\n");
          }
        });
    server.start();
  }

  private synchronized String scrape(Node<?> node) {
    Map<String, Long> metrics = node.metrics();
    Long dropped = metrics.remove("copies-dropped");
    metrics.forEach(
        (name, value) -> {
          if (latest.put(name, value) == null) {
            register(name);
          }
        });
    lags.register(
        node.lags().stream()
            .map(lag -> MultiGauge.Row.of(Tags.of("source", lag.source().name()), lag.behind()))
            .toList(),
        true);
    return registry.scrape() + (dropped == null ? "" : FIRST_NAME_OF_DROPPED + dropped + ".0\n");
  }

  private void register(String name) {
    String meter = "menger." + name.replace(COUNTER_SUFFIX, "").replace('-', '.');
    String help = help(name);
    if (name.endsWith(COUNTER_SUFFIX)) {
      FunctionCounter.builder(meter, latest, all -> all.getOrDefault(name, 0L))
          .description(help)
          .register(registry);
    } else {
      Gauge.builder(meter, latest, all -> all.getOrDefault(name, 0L))
          .description(help)
          .register(registry);
    }
  }

  private static String help(String name) {
    Map<String, Long> gauge = Map.of(name, 1L);
    List<String> waiting = LimitGauges.inTheWay(gauge);
    if (!waiting.isEmpty()) {
      return HELP.getString(LimitGauges.waitingAt("SETTING")).formatted(waiting.get(0));
    }
    List<String> dropping = LimitGauges.everReached(gauge);
    if (!dropping.isEmpty()) {
      return HELP.getString(LimitGauges.droppedBy("SETTING")).formatted(dropping.get(0));
    }
    return HELP.containsKey(name) ? HELP.getString(name) : "The protocol's figure " + name + ".";
  }

  /** Reports "down" with k links or fewer, since a broadcast needs k+1 disjoint paths. */
  private static void health(HttpExchange exchange, Node<?> node, int k) throws IOException {
    Map<String, Long> metrics = node.metrics();
    long configured = metrics.getOrDefault("links-configured", 0L);
    IdSet up = node.connected();
    List<Lag> stalls = node.stalls();
    String status =
        up.size() <= k
            ? "down"
            : !stalls.isEmpty() ? "stalled" : up.size() < configured ? "degraded" : "up";
    ObjectNode body = Json.result().put("status", status).set("connected", Json.names(up));
    for (Lag stall : stalls) {
      body.withArray("stalls")
          .addObject()
          .put("source", stall.source().name())
          .put("position", stall.position())
          .put("behind", stall.behind())
          .put("goneUpTo", stall.goneUpTo())
          .set("waitingFor", Json.names(stall.waitingFor()));
    }
    // A liar can make a node drop a copy at will, so a limit does not change the status.
    LimitGauges.inTheWay(metrics).forEach(body.putArray("limits")::add);
    boolean serving = up.size() > k && stalls.isEmpty();
    reply(exchange, serving ? OK : UNAVAILABLE, "application/json", body + "\n");
  }

  private static void reply(HttpExchange exchange, int status, String type, String body)
      throws IOException {
    try (exchange) {
      byte[] bytes = body.getBytes(StandardCharsets.UTF_8);
      boolean headOnly = exchange.getRequestMethod().equals("HEAD");
      exchange.getResponseHeaders().set("Content-Type", type);
      exchange.sendResponseHeaders(status, headOnly ? -1 : bytes.length);
      if (!headOnly) {
        exchange.getResponseBody().write(bytes);
      }
    }
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
    registry.close();
  }
}
