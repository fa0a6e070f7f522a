package org.camlab.pipeline;

import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import org.camlab.board.api.StageModel;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;

/** Finds the stages for a catalog that is made from chips alone, as it is by programs that know nothing of stages. */
final class InstalledStages {
    private InstalledStages() {}

    static List<StageModel> find() {
        try {
            Optional<List<StageModel>> services = Services.find();
            if (services.isPresent()) {
                return services.get();
            }
        } catch (NoClassDefFoundError e) {
            // There is no framework on the class path.
        }
        return onClassPath();
    }

    /** In a framework there are none. */
    static List<StageModel> onClassPath() {
        return ServiceLoader.load(StageModel.class, StageModel.class.getClassLoader()).stream()
                .map(ServiceLoader.Provider::get)
                .toList();
    }

    /** A class of its own, since it cannot be loaded without a framework. */
    private static final class Services {
        static Optional<List<StageModel>> find() {
            BundleContext context = Optional.ofNullable(FrameworkUtil.getBundle(Catalog.class))
                    .map(Bundle::getBundleContext)
                    .orElse(null);
            ServiceReference<ChipRegistry> registry =
                    context == null ? null : context.getServiceReference(ChipRegistry.class);
            return Optional.ofNullable(context == null || registry == null ? null : context.getService(registry))
                    .map(found -> found.catalog().stages());
        }
    }
}
