package io.menger.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.menger.api.Context;
import io.menger.api.ForwardingContext;
import io.menger.api.ForwardingProcess;
import io.menger.api.ForwardingProtocol;
import io.menger.api.Process;
import io.menger.api.Protocol;
import io.menger.api.property.ForwardingRun;
import io.menger.api.property.Run;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A class that wraps its own interface extends the forwarding base, so it can miss no method. */
class LayersTest {
  private static final JavaClasses MENGER =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("io.menger");

  private static List<String> layersWithout(Class<?> base, Class<?> type) {
    return MENGER.stream()
        .filter(one -> one.isAssignableTo(type) && !one.isAssignableTo(base))
        .filter(
            one ->
                one.getFields().stream().anyMatch(field -> field.getRawType().isAssignableTo(type)))
        .map(JavaClass::getSimpleName)
        .toList();
  }

  @Test
  void everyLayerOfAContextProcessOrRunExtendsItsBase() {
    assertThat(layersWithout(ForwardingProcess.class, Process.class)).isEmpty();
    assertThat(layersWithout(ForwardingContext.class, Context.class)).isEmpty();
    assertThat(layersWithout(ForwardingRun.class, Run.class)).isEmpty();
  }

  /** These two make promises of their own, and use another protocol only as a part. */
  @Test
  void onlyBrachaAndComposedHoldAProtocolWithoutBeingALayer() {
    assertThat(layersWithout(ForwardingProtocol.class, Protocol.class))
        .containsExactlyInAnyOrder("BrachaProtocol", "ComposedProtocol");
  }
}
