package org.formfactor.api;

import java.math.BigDecimal;

/**
 * A complex result in arbitrary precision.
 *
 * @param re the real part
 * @param im the imaginary part
 */
public record BigComplex(BigDecimal re, BigDecimal im) {}
