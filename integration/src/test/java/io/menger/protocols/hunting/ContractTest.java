package io.menger.protocols.hunting;

import static io.menger.protocols.hunting.Variant.BUILT_IN;
import static org.assertj.core.api.Assertions.assertThat;

import io.menger.core.checking.Contract;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ContractTest {

  @ParameterizedTest
  @ValueSource(strings = {"explorer", "detector", "composed", "broadcast", "bracha"})
  void theBuiltInProtocolsKeepTheContractAsLinksChange(String protocol) {
    assertThat(
            Contract.check(
                BUILT_IN,
                Variant.on("prism:m=3")
                    .protocol(protocol)
                    .adversary("forge")
                    .churn(3)
                    .ports(true)
                    .build()))
        .isEmpty();
  }
}
