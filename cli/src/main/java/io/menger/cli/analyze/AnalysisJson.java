package io.menger.cli.analyze;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.menger.cli.common.Json;
import io.menger.lab.analysis.Analysis;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** An analysis as {@code --json} prints it. */
final class AnalysisJson {
  private AnalysisJson() {}

  static ObjectNode of(Analysis analysis) {
    ObjectNode json =
        Json.result()
            .put("nodes", analysis.network().ids().size())
            .put("edges", analysis.network().graph().edgeCount())
            .put("connectivity", analysis.connectivity());
    json.set("cut", analysis.cut().map(Json::names).orElse(null));
    ObjectNode tolerates = json.putObject("tolerates");
    analysis.tolerates().forEach(tolerates::put);
    if (analysis.between().isPresent()) {
      ArrayNode paths = json.putArray("paths");
      analysis.between().get().paths().forEach(path -> paths.add(Json.names(path)));
    }
    if (analysis.components().isPresent()) {
      ArrayNode components = json.putArray("components");
      analysis.components().get().members().forEach(part -> components.add(Json.names(part)));
    }
    if (analysis.modification().orElse(null) instanceof Analysis.Hardened hardened) {
      json.set("added", Json.links(hardened.added()));
      json.put("lowerBound", hardened.lowerBound());
    }
    analysis
        .leastRange()
        .ifPresent(
            least ->
                json.putObject("leastRange")
                    .put("k", least.k())
                    .put("explorer", orNull(least.explorer()))
                    .put("detector", orNull(least.detector())));
    return json;
  }

  private static @Nullable Double orNull(OptionalDouble value) {
    return value.isPresent() ? value.getAsDouble() : null;
  }
}
