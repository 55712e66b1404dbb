package corestar.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.Gson;
import com.google.gson.reflect.TypeToken;
import corestar.figure.settings.FigureSetting;
import corestar.figure.settings.FigureSettings;
import corestar.figure.settings.ModuleId;
import corestar.figure.settings.SettingValues;
import corestar.graph.InputException;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FigureSettingsTest {
  @Test
  void choicesComeBackFromJsonAndOnlyThoseThatDifferAreStored() {
    FigureSettings settings =
        FigureSettings.USUAL.with(
            Map.of("width", "Two", "footer", "FALSE", "cluster", "3, 1.2,3", "fontSize", "7.0"));
    String json = new Gson().toJson(settings.byKey());
    assertThat(json).isEqualTo("{\"cluster\":\"3,1.2\",\"width\":\"two\",\"footer\":\"false\"}");
    Map<String, String> stored = new Gson().fromJson(json, new TypeToken<>() {});
    assertThat(FigureSettings.USUAL.with(stored)).isEqualTo(settings);
    assertThat(settings.width()).hasValue(174);
    assertThat(settings.modules()).containsExactly(ModuleId.whole(3), new ModuleId(1, 2));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          width    | NaN | auto, one, two or a number from 55 to 1000 mm
          fontSize | 4.9 | a number from 5 to 24 pt
          titles   | no  | true or false
          cluster  | 1.0 | numbers such as 1,2,3
          format   | gif | svg, pdf, png or tiff
          """)
  void aBadValueIsRefusedWithThoseThatAreTaken(String key, String value, String taken) {
    assertThatThrownBy(() -> FigureSettings.USUAL.with(Map.of(key, value)))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(key + " takes " + taken)
        .hasMessageEndingWith("not \"" + value + "\"");
  }

  @Test
  void everyExampleIsValidAndEveryFormatCanBeChosen() {
    for (FigureSetting setting : FigureSetting.values()) {
      assertThat(setting.accepted().normalised(setting.example())).contains(setting.example());
    }
    assertThat(((SettingValues.SomeOf) FigureSetting.FORMAT.accepted()).words())
        .hasSameElementsAs(Stream.of(FigureFormat.values()).map(FigureFormat::extension).toList());
  }
}
