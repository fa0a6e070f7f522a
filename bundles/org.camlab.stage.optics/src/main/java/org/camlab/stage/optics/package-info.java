/** The stages between the scene and the sensor. */
@NullMarked
package org.camlab.stage.optics;

import org.jspecify.annotations.NullMarked;
