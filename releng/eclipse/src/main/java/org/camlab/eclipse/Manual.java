package org.camlab.eclipse;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** Makes a bundle that puts the manual into Eclipse's help. */
final class Manual {
    private static final List<Extension> EXTENSIONS =
            List.of(TablesExtension.create(), HeadingAnchorExtension.create());
    private static final Pattern TITLE = Pattern.compile("<h1[^>]*>(.*?)</h1>");
    private static final Pattern LINK =
            Pattern.compile("<a href=\"(?!https?:|#)([^\"#]+)(#[^\"]*)?\">(.*?)</a>", Pattern.DOTALL);
    private static final String PAGE = """
            <!DOCTYPE html>
            <html lang="en"><head><meta charset="utf-8"><title>%s</title><style>
            body { font-family: sans-serif; max-width: 60em; line-height: 1.4 } img { max-width: 100%% } pre { overflow: auto }
            table { border-collapse: collapse } td, th { border: 1px solid #999; padding: 0.2em 0.5em; text-align: left }
            </style></head><body>
            %s</body></html>
            """;

    private Manual() {}

    /** The README is the first page, and the others follow in the order in which it links to them. */
    static void write(Path root, String version, Path bundle) throws IOException {
        Manifest manifest = new Manifest();
        Attributes headers = manifest.getMainAttributes();
        headers.putValue("Manifest-Version", "1.0");
        headers.putValue("Bundle-ManifestVersion", "2");
        headers.putValue("Bundle-SymbolicName", "org.camlab.doc;singleton:=true");
        headers.putValue("Bundle-Name", "Camera Lab Manual");
        headers.putValue("Bundle-Version", version);
        String readme = Files.readString(root.resolve("README.md"));
        List<String> names = new ArrayList<>(List.of("README.md"));
        try (Stream<Path> files = Files.walk(root.resolve("docs"))) {
            files.filter(Files::isRegularFile)
                    .map(file -> root.relativize(file).toString().replace('\\', '/'))
                    .sorted()
                    .sorted(Comparator.comparingInt(
                            name -> readme.contains(name) ? readme.lastIndexOf(name) : readme.length()))
                    .forEach(names::add);
        }
        StringBuilder topics = new StringBuilder();
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(bundle), manifest)) {
            for (String name : names) {
                if (name.endsWith(".md")) {
                    String body = html(root, root.resolve(name));
                    String title = TITLE.matcher(body)
                            .results()
                            .findFirst()
                            .map(found -> found.group(1).replaceAll("<[^>]*>", ""))
                            .orElse(name);
                    String page = name.replaceFirst("md$", "html");
                    put(out, page, PAGE.formatted(title, body));
                    topics.append("  <topic label=\"")
                            .append(title)
                            .append("\" href=\"")
                            .append(page)
                            .append("\"/>\n");
                } else {
                    out.putNextEntry(new ZipEntry(name));
                    Files.copy(root.resolve(name), out);
                }
            }
            put(out, "toc.xml", "<toc label=\"Camera Lab\" topic=\"README.html\">\n" + topics + "</toc>\n");
            put(
                    out,
                    "plugin.xml",
                    "<?eclipse version=\"3.4\"?>\n<plugin><extension point=\"org.eclipse.help.toc\"><toc file=\"toc.xml\" primary=\"true\"/></extension></plugin>\n");
        }
    }

    /** A link to a file of the checkout that is not in the manual becomes plain text. */
    private static String html(Path root, Path page) throws IOException {
        String html = HtmlRenderer.builder()
                .extensions(EXTENSIONS)
                .build()
                .render(Parser.builder().extensions(EXTENSIONS).build().parse(Files.readString(page)));
        return LINK.matcher(html).replaceAll(link -> {
            Path target = page.resolveSibling(link.group(1)).normalize();
            boolean inside = Files.isRegularFile(target)
                    && (target.startsWith(root.resolve("docs")) || target.equals(root.resolve("README.md")));
            return inside ? Matcher.quoteReplacement(link.group().replaceFirst("\\.md(?=[\"#])", ".html")) : "$3";
        });
    }

    private static void put(JarOutputStream out, String name, String text) throws IOException {
        out.putNextEntry(new ZipEntry(name));
        out.write(text.getBytes(StandardCharsets.UTF_8));
    }
}
