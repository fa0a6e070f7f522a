package org.camlab.capture;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.camlab.bus.api.Finding;
import org.camlab.bus.api.RegisterFile;

/**
 * What a capture leaves, besides its transfers.
 *
 * @param channels the channel that stood for each pin
 * @param clockHz the pixel clock; 0 if it is unknown
 * @param registers as they end up
 * @param written the addresses of the registers that the capture wrote
 * @param checked the names of the rules that met edges or transfers which could have broken them
 * @param unchecked for each other rule's name, why not
 */
public record CheckReport(
        Map<String, String> channels,
        double clockHz,
        RegisterFile registers,
        Set<Integer> written,
        List<String> checked,
        Map<String, String> unchecked,
        List<Finding> findings) {}
