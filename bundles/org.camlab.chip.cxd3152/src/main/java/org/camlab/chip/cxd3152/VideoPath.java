package org.camlab.chip.cxd3152;

import org.camlab.chip.api.DspField;
import org.camlab.chip.api.SensorFormat;

/** The blocks from the line memory on, as the controls stood at one moment. */
final class VideoPath {
    private final LineMemory lineMemory;
    private final Aperture aperture;
    private final boolean apertureOn;
    private final boolean apertureAfterGamma;
    private final CharacterInput character;
    private final ToneTables tones;
    private final int[] gammaTable;
    private final boolean driving;
    private final boolean dacOn;

    VideoPath(Controls controls, SensorFormat format, Dac dac) {
        lineMemory = new LineMemory(controls, format);
        aperture = new Aperture(controls, format.width());
        apertureOn = controls.on(ModeSwitch.APCON);
        apertureAfterGamma = apertureOn && !controls.on(Registers.APSW);
        driving = !controls.on(ModeSwitch.OEB);
        dacOn = !controls.on(Registers.DAC_OFF);
        character = CharacterInput.of(controls);
        tones = new ToneTables(controls, dac, apertureAfterGamma);
        gammaTable = new int[apertureAfterGamma ? Dgc.HIGHEST - Dgc.LOWEST + 1 : 0];
        Gamma gamma = new Gamma(controls);
        for (int i = 0; i < gammaTable.length; i++) {
            gammaTable[i] = gamma.correct(i + Dgc.LOWEST);
        }
    }

    LineMemory lineMemory() {
        return lineMemory;
    }

    /** Whether the digital output is driven. */
    boolean driving() {
        return driving;
    }

    boolean dacOn() {
        return dacOn;
    }

    ToneTables tones() {
        return tones;
    }

    /** Turns an effective line into indexes into the tone tables. */
    void index(int[][] levels, int line, int dgc, DspField field, int[] indexes) {
        if (apertureAfterGamma) {
            correct(levels[line], gammaTable, indexes);
            aperture.add(levels, line, dgc, indexes, indexes);
        } else if (apertureOn) {
            aperture.add(levels, line, dgc, levels[line], indexes);
        } else {
            System.arraycopy(levels[line], 0, indexes, 0, indexes.length);
        }
        character.mark(field.characters(), line * field.codes().format().fieldsPerFrame() + field.parity(), indexes);
    }

    private static void correct(int[] levels, int[] table, int[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = table[levels[i] - Dgc.LOWEST];
        }
    }
}
