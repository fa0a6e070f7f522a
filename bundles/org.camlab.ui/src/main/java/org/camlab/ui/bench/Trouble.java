package org.camlab.ui.bench;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.camlab.bus.api.Field;
import org.camlab.bus.api.Finding;
import org.camlab.bus.api.Register;
import org.camlab.bus.api.RegisterFile;
import org.camlab.bus.api.Severity;
import org.camlab.chip.api.FrontEnd;
import org.camlab.chip.api.FrontEndModel;
import org.camlab.pipeline.Camera;
import org.camlab.pipeline.Part;
import org.camlab.pipeline.Setup;
import org.camlab.pipeline.Socket;

/**
 * A finding that the user should see now, with the places that it is about.
 *
 * @param sockets those whose parts it concerns
 * @param keys the register fields that it concerns, as a lab file calls them
 */
public record Trouble(Finding finding, Set<Socket> sockets, Set<String> keys) {
    private static final String LINK_SUSPENDED = "board.gain-link-suspended";
    private static final String CODED_INPUT = "board.coded-input";
    private static final String FLOATING_INPUT = "board.floating-input";

    public Severity severity() {
        return finding.rule().severity();
    }

    /** The gravest first, and of each rule only the latest. The board's own findings go when their cause does. */
    static List<Trouble> of(Camera camera) {
        Map<String, Finding> latest = new LinkedHashMap<>();
        for (Finding finding : camera.findings().list()) {
            if (stands(finding, camera)) {
                latest.put(finding.rule().name(), finding);
            }
        }
        return latest.values().stream()
                .map(finding -> located(finding, camera))
                .sorted(Comparator.comparing(Trouble::severity).reversed())
                .toList();
    }

    private static boolean stands(Finding finding, Camera camera) {
        Optional<FrontEnd> frontEnd = camera.part(Socket.FRONTEND).map(part -> (FrontEnd) part.chip());
        return switch (finding.rule().name()) {
            case LINK_SUSPENDED ->
                frontEnd.isPresent()
                        && camera.get("chain.gain_link").equals("false")
                        && !camera.setup().value("chain.gain_link").equals(Optional.of("false"));
            case CODED_INPUT ->
                frontEnd.flatMap(FrontEnd::outputCoding)
                        .filter(finding.seen()::endsWith)
                        .isPresent();
            case FLOATING_INPUT -> frontEnd.filter(chip -> !chip.driving()).isPresent();
            case "board.part-missing" -> camera.missing().stream().anyMatch(name -> names(finding.seen(), name));
            default -> finding.rule().severity() != Severity.NOTE;
        };
    }

    private static Trouble located(Finding finding, Camera camera) {
        String rule = finding.rule().name();
        Set<Socket> sockets = EnumSet.noneOf(Socket.class);
        if (List.of(LINK_SUSPENDED, CODED_INPUT, FLOATING_INPUT).contains(rule)) {
            sockets.add(Socket.FRONTEND);
        }
        camera.parts().stream()
                .filter(part -> part.description().rules().contains(finding.rule()))
                .forEach(part -> sockets.add(part.socket()));
        if (sockets.isEmpty()) {
            Setup setup = camera.setup();
            String subject = rule + " " + finding.seen().split(",", 2)[0];
            Stream.of(Socket.values())
                    .filter(socket -> !setup.part(socket).equals(Socket.NONE) && names(subject, setup.part(socket)))
                    .forEach(sockets::add);
        }
        Set<String> keys = new HashSet<>();
        sockets.forEach(socket -> camera.part(socket).ifPresent(part -> keys.addAll(fields(finding, part))));
        return new Trouble(finding, sockets, keys);
    }

    /** A finding is about the fields that it names and that do not have their reset value. */
    private static List<String> fields(Finding finding, Part part) {
        RegisterFile file = part.chip().registers();
        List<String> keys = new ArrayList<>();
        for (Register register : file.map().registers()) {
            for (Field field : register.fields()) {
                boolean meant = finding.rule().name().equals(LINK_SUSPENDED)
                        ? part.model() instanceof FrontEndModel model
                                && model.gainControl().field().equals(Optional.of(field))
                        : file.get(field) != field.reset() && names(finding.message(), field.name());
                if (meant) {
                    keys.add(Entry.keyOf(part, register));
                    keys.add(Entry.keyOf(part, register) + "." + field.name());
                }
            }
        }
        return keys;
    }

    private static boolean names(String text, String name) {
        return Pattern.compile("(?i)(?<!\\w)" + Pattern.quote(name) + "(?!\\w)")
                .matcher(text)
                .find();
    }
}
