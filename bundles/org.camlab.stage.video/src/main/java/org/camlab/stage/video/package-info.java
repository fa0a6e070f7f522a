/** What lies between the DAC and the picture: a cable, and the input of a recorder. */
@NullMarked
package org.camlab.stage.video;

import org.jspecify.annotations.NullMarked;
