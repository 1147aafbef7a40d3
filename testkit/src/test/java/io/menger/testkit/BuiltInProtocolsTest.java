package io.menger.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.menger.api.Payload;
import io.menger.core.generator.Generators;
import io.menger.core.plugin.Plugins;
import io.menger.core.scenario.Scenario;
import java.util.List;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

/** Menger's own protocols pass through the kit. */
class BuiltInProtocolsTest {
  private static Scenario.Builder prism(String protocol) {
    return Scenario.on(Generators.topology("prism:m=3")).protocol(protocol);
  }

  abstract static class Conforming implements ProtocolConformance {
    private static final Plugins PLUGINS = Plugins.load();
    private final Scenario scenario;

    Conforming(Scenario.Builder scenario) {
      this.scenario = scenario.build();
    }

    @Override
    public Scenario scenario() {
      return scenario;
    }

    @Override
    public Plugins plugins() {
      return PLUGINS;
    }

    @Override
    public int runs() {
      return 40;
    }
  }

  /** The printed algorithms pass all but the test of their properties. */
  abstract static class AsPrinted extends Conforming {
    AsPrinted(Scenario.Builder scenario) {
      super(scenario);
    }

    @Override
    public int runs() {
      return 1000;
    }

    @Test
    @Override
    public void propertiesHoldUnderAttack() {
      assertThatThrownBy(super::propertiesHoldUnderAttack)
          .isInstanceOf(AssertionError.class)
          .hasMessageContaining("failed");
    }
  }

  @Nested
  class Explorer extends Conforming {
    Explorer() {
      super(prism("explorer"));
    }
  }

  @Nested
  class ExplorerWithChurnAndPorts extends Conforming {
    ExplorerWithChurnAndPorts() {
      super(prism("explorer").churn(3).ports(true));
    }
  }

  @Nested
  class Detector extends Conforming {
    Detector() {
      super(prism("detector").k(2));
    }
  }

  @Nested
  class DetectorWithChurn extends Conforming {
    DetectorWithChurn() {
      super(prism("detector").churn(3));
    }
  }

  @Nested
  class Composed extends Conforming {
    Composed() {
      super(prism("composed"));
    }
  }

  @Nested
  class Routes extends Conforming {
    Routes() {
      super(prism("routes"));
    }
  }

  @Nested
  class Broadcast extends Conforming {
    Broadcast() {
      super(prism("broadcast"));
    }
  }

  @Nested
  class BroadcastWithChurn extends Conforming {
    BroadcastWithChurn() {
      super(prism("broadcast").churn(3));
    }
  }

  @Nested
  class Bulk extends Conforming {
    Bulk() {
      super(prism("bulk").payloads(List.of(Payload.of("long ".repeat(20)), Payload.of("short"))));
    }
  }

  @Nested
  class BrachaOverBulk extends Conforming {
    BrachaOverBulk() {
      super(prism("bracha-bulk"));
    }
  }

  @Nested
  class Bracha extends Conforming {
    Bracha() {
      super(prism("bracha"));
    }
  }

  @Nested
  class Consensus extends Conforming {
    Consensus() {
      super(Scenario.on(Generators.topology("complete:n=4")).protocol("consensus"));
    }
  }

  @Nested
  class ConsensusOverBroadcast extends Conforming {
    ConsensusOverBroadcast() {
      super(
          Scenario.on(Generators.topology("complete:n=4")).protocol("consensus").over("broadcast"));
    }
  }

  @Nested
  class Dolev extends Conforming {
    Dolev() {
      super(prism("dolev").maxSteps(5000));
    }

    @Override
    public boolean alwaysFallsQuiet() {
      return false;
    }
  }

  @Nested
  class PaperExplorer extends AsPrinted {
    PaperExplorer() {
      super(prism("explorer-paper"));
    }
  }

  @Nested
  class PaperDetector extends AsPrinted {
    PaperDetector() {
      super(prism("detector-paper"));
    }
  }
}
