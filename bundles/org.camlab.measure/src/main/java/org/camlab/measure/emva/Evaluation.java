package org.camlab.measure.emva;

import org.camlab.measure.Measurement;
import org.camlab.measure.Result;
import org.camlab.measure.sheet.Sheet;

/** Works out the standard's figures, in the same way for a lab and for a real camera. */
final class Evaluation {
    private Evaluation() {}

    static Result of(String label, Exposures data, Sheet sheet) {
        DarkSignal dark = new DarkSignal(data);
        PhotonTransfer transfer = new PhotonTransfer(data, dark);
        transfer.addTo(sheet);
        dark.addTo(sheet, transfer.gain());
        Nonuniformity.addTo(sheet, data, transfer.gain());
        sheet.figure("bits", "Code width", "bits", data.bits());
        sheet.figure("width_px", "Width", "pixels", data.width());
        sheet.figure("height_px", "Height", "pixels", data.height());
        return sheet.result(Measurement.EMVA, label);
    }
}
