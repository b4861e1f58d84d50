/** Radial integrals and oscillator strengths as exact expressions in k. */
@NullMarked
package org.formfactor.exact.formula;

import org.jspecify.annotations.NullMarked;
