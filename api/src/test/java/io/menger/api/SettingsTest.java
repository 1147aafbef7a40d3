package io.menger.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {
  private static final Setting<Integer> SIZE = Setting.integer("size", 3, 1, 9, "a size");

  @Test
  void anUnsetSettingHasItsDefault() {
    assertThat(Settings.none().get(SIZE)).isEqualTo(3);
    assertThat(Settings.none().with("size", " 9").get(SIZE)).isEqualTo(9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "10", "many", "", "1.5"})
  void aBadValueNamesTheSettingAndItsRange(String value) {
    assertThatThrownBy(() -> SIZE.parse(value))
        .isInstanceOf(BadInputException.class)
        .hasMessage("setting size must be a whole number from 1 to 9, not '" + value + "'");
  }

  @Test
  void otherTypesRefuseWhatIsNotTheirs() {
    assertThatThrownBy(() -> Setting.probability("p", 0, "").parse("NaN"))
        .hasMessageContaining("from 0 to 1");
    assertThatThrownBy(() -> Setting.flag("on", false, "").parse("yes"))
        .hasMessageContaining("true or false");
    assertThat(Setting.choice("c", List.of("a", "b"), "").parse("B")).isEqualTo("b");
  }

  @Test
  void aNodesOwnValueWinsAtThatNodeAlone() {
    NodeId odd = NodeId.of("a@b");
    Settings all = Settings.none().with("size", "1").with("size", odd, "2");
    assertThat(all.nodes()).containsExactly(odd);
    assertThat(all.at(NodeId.of("b")).areShared()).isFalse();
    assertThat(all.at(odd).asMap()).isEqualTo(Map.of("size", "2"));
    assertThat(all.at(NodeId.of("b")).asMap()).isEqualTo(Map.of("size", "1"));
  }
}
