package org.camlab.it.felix.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.InputStream;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.camlab.chip.api.ChipModel;
import org.camlab.lab.Labs;
import org.camlab.lab.LiveLab;
import org.camlab.pipeline.Assignment;
import org.camlab.pipeline.ChipRegistry;
import org.camlab.pipeline.Setup;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;

/** Inside Felix: the parts on offer are exactly the services, and a lab follows them. */
public final class Registry implements Consumer<BundleContext> {
    static ChipRegistry of(BundleContext context) {
        return context.getService(context.getServiceReference(ChipRegistry.class));
    }

    static Bundle bundle(BundleContext context, String chip) {
        return Stream.of(context.getBundles())
                .filter(bundle -> bundle.getSymbolicName().equals("org.camlab.chip." + chip))
                .findFirst()
                .orElseThrow();
    }

    static LiveLab lab(ChipRegistry registry, String lab, String... settings) {
        Setup setup = Labs.load(lab, registry.catalog())
                .with(
                        registry.catalog(),
                        Stream.of(settings).map(Assignment::parse).toList());
        return new LiveLab(setup, registry, Labs.scenes(InputStream.nullInputStream()));
    }

    @Override
    public void accept(BundleContext context) {
        ChipRegistry registry = of(context);
        try (LiveLab live = lab(registry, "cctv-eia", "chain.frontend=hd49338", "hd49338.registers.CLAMP=20")) {
            List<ChipModel> services = context.getServiceReferences(ChipModel.class, null).stream()
                    .map(context::getService)
                    .toList();
            assertThat(registry.catalog().models()).hasSize(12).containsExactlyInAnyOrderElementsOf(services);
            List<String> sources = live.call(camera -> camera.parts().stream()
                    .map(part -> FrameworkUtil.getBundle(part.chip().getClass()).getSymbolicName())
                    .toList());
            assertThat(sources)
                    .containsExactly(
                            "org.camlab.chip.ccd",
                            "org.camlab.chip.hd49338",
                            "org.camlab.chip.cxd3152",
                            "org.camlab.chip.eeprom");

            bundle(context, "hd49338").stop();
            assertThat(ask(live, "chain.frontend")).isEqualTo("cxd3152");
            bundle(context, "hd49338").start();
            assertThat(ask(live, "chain.frontend")).isEqualTo("hd49338");
            assertThat(ask(live, "hd49338.registers.CLAMP")).isEqualTo("20");

            bundle(context, "ccd").stop();
            assertThatThrownBy(() -> live.call(camera -> live.step(camera, 1)))
                    .hasMessageContaining("paused without icx258");
            bundle(context, "ccd").start();
            long field = live.call(camera -> live.step(camera, 2));
            assertThat(field).isEqualTo(2);
        } catch (BundleException | InvalidSyntaxException e) {
            throw new AssertionError(e);
        }
    }

    private static String ask(LiveLab live, String key) {
        return live.call(camera -> camera.get(key));
    }
}
