package org.camlab.ui.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.camlab.lab.Labs;
import org.camlab.pipeline.Camera;
import org.camlab.pipeline.Socket;
import org.junit.jupiter.api.Test;

class TroubleTest {
    @Test
    void invertedBitsShowOnTheFrontEndAndOnTheirFieldUntilTheyAreOff() {
        try (Camera camera = Labs.start("cctv-eia-510", "chain.frontend=hd49338")) {
            assertThat(Trouble.of(camera)).isEmpty();
            camera.set("hd49338.registers.LINV", "1");
            camera.step(1);
            assertThat(Trouble.of(camera)).singleElement().satisfies(trouble -> {
                assertThat(trouble.sockets()).containsExactly(Socket.FRONTEND);
                assertThat(trouble.keys()).containsOnly("hd49338.registers.REG1", "hd49338.registers.REG1.LINV");
            });
            camera.set("hd49338.registers.LINV", "0");
            assertThat(Trouble.of(camera)).isEmpty();
        }
    }

    @Test
    void aGainThatCutsOffTheLoopShowsUntilTheLinkIsBack() {
        try (Camera camera = Labs.start("cctv-eia-510", "chain.frontend=hd49338")) {
            camera.set("hd49338.registers.gain", "300");
            camera.step(1);
            assertThat(Trouble.of(camera))
                    .singleElement()
                    .satisfies(trouble -> assertThat(trouble.keys()).contains("hd49338.registers.REG0.gain"));
            camera.set("chain.gain_link", "true");
            assertThat(Trouble.of(camera)).isEmpty();
        }
    }

    /** LINV is bit 5 of its word, and SHA_fsel bits 8 and 9. */
    @Test
    void aRegisterOfSeveralFieldsHasARowOfItsOwn() {
        try (Camera camera = Labs.start("bench", "hd49338.registers.LINV=1", "hd49338.registers.SHA_fsel=2")) {
            assertThat(Entry.groups(camera).get(0).entries())
                    .filteredOn(entry -> entry.name().equals("REG1"))
                    .singleElement()
                    .satisfies(entry ->
                            assertThat(List.of(entry.whole(), entry.hex())).containsExactly(true, "0x0220"));
        }
    }
}
