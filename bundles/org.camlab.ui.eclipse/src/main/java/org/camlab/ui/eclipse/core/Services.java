package org.camlab.ui.eclipse.core;

import java.util.Objects;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/** The workbench makes its extensions itself, so they have to look this bundle's components up. */
public final class Services {
    private Services() {}

    public static <T> T get(Class<T> type) {
        BundleContext context = FrameworkUtil.getBundle(type).getBundleContext();
        return context.getService(Objects.requireNonNull(
                context.getServiceReference(type), "the bundle org.camlab.pipeline has not started"));
    }
}
