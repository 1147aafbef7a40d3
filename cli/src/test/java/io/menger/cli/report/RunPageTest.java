package io.menger.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;

class RunPageTest {
  @Test
  void stalledRunOpensAtItsEndOnAStuckNode() {
    JsonNode data = Pages.data(Pages.ofRun("prism:m=3", Pages.PRISM));

    assertThat(data.at("/verdict").asText()).isEqualTo("violated");
    assertThat(data.at("/focus/node").asInt()).isEqualTo(4);
    assertThat(data.at("/focus/step")).isEqualTo(data.at("/cost/steps"));
  }
}
