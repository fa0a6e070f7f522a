package org.camlab.eclipse;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** Builds the update site with p2's own publishers, as a folder and as a zip. */
public final class Site {
    private static final DateTimeFormatter QUALIFIER =
            DateTimeFormatter.ofPattern("'v'yyyyMMddHHmmss", Locale.ROOT).withZone(ZoneOffset.UTC);

    private Site() {}

    /** Takes the checkout's features folder, and the build folder in which Maven has put the jars. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path features = Path.of(arguments[0]).toAbsolutePath();
        Path target = Path.of(arguments[1]).toAbsolutePath();
        Path source = Folders.fresh(target.resolve("site-source"));
        Path bundles = target.resolve("bundles");
        String version = Folders.header(Folders.bundle(bundles, "org.camlab.ui.eclipse"), "Bundle-Version");
        Manual.write(features.resolve("..").normalize(), version, bundles.resolve("org.camlab.doc.jar"));
        new Features(features, bundles, source, QUALIFIER.format(Instant.now())).write();

        Path site = Folders.fresh(target.resolve("site"));
        P2 p2 = new P2(target.resolve("platform"), target.resolve("site-p2"));
        p2.publish(source, site, "Camera Lab");
        p2.run(
                "publisher.CategoryPublisher",
                "-metadataRepository",
                P2.location(site),
                "-categoryDefinition",
                P2.location(features.resolve("category.xml")),
                "-categoryQualifier",
                "camlab");
        Folders.zip(site, target.resolve("camlab-site.zip"));
    }
}
