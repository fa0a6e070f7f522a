package org.camlab.loop.internal.hdl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UsageTest {
    private static final HdlModel SENSOR = HdlModel.of(List.of()).get(0);

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                "false | model_sensor s (.HD(hd), .VD(vd));                      | HD VD",
                "false | model_sensor s(.VD(count[3] & f(a, b)),.HD( ));         | VD",
                "false | model_sensor #(.LISTEN(f(1))) s (.HD /* x */ (hd));     | HD",
                "false | model_sensor s ( , vd);                                 | VD",
                "false | model_sensor s (.*);                                    | HD VD",
                "false | model_sensor s (.VD);                                   | VD",
                "false | model_sensor s ();                                      | ~~",
                "false | /* model_sensor s (.HD(a)); */ my_model_sensor t (.HD(a)); | none",
                "true  | s : entity work.MODEL_SENSOR port map (hd => a, VD => open); | HD",
                "true  | s: model_sensor generic map (LISTEN => 1) port map ('1', b); | HD VD",
                "true  | -- s : model_sensor port map (a, b);                    | none"
            })
    void findsTheConnectedPorts(boolean vhdl, String text, String ports) {
        Optional<Usage> usage = Usage.in(Usage.code(text, vhdl), SENSOR, vhdl);

        assertThat(usage.map(found -> found.connected().stream()
                                .map(HdlModel.Terminal::name)
                                .collect(Collectors.joining(" ")))
                        .orElse("none"))
                .isEqualTo(ports);
    }
}
