package org.camlab.pipeline.internal.board;

import java.util.ArrayList;
import java.util.List;
import org.camlab.bus.api.Port;
import org.camlab.bus.api.Register;
import org.camlab.bus.api.RegisterWrite;
import org.camlab.chip.api.Description;

/** Where a front end's registers lie in its words, which a lab may rearrange where the datasheet does not say. */
record WordLayout(List<Place> places) {
    /** A field, and the word that writes a 1 to its register. */
    record Place(int address, String field, int lowBit, long word) {}

    static WordLayout of(Description chip) {
        List<Place> places = new ArrayList<>();
        for (Register register : chip.registers().registers()) {
            long word = chip.port().orElse(null) instanceof Port.ThreeWire port
                    ? port.format().encode(new RegisterWrite(register.address(), 1))
                    : 0;
            register.fields()
                    .forEach(field -> places.add(new Place(register.address(), field.name(), field.lowBit(), word)));
        }
        return new WordLayout(places);
    }
}
