/** Fractions, enclosures of real and complex numbers, and their rounding. */
@NullMarked
package org.formfactor.exact.number;

import org.jspecify.annotations.NullMarked;
