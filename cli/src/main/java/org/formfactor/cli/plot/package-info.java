/** Draws curves and colour maps with JFreeChart, without a display. */
@NullMarked
package org.formfactor.cli.plot;

import org.jspecify.annotations.NullMarked;
