/**
 * Transitions between bound states. Equation numbers are those of A. V. Meremianin and J.-M. Rost,
 * J. Phys. A 39 (2006) 12427, whose n is one less than the principal quantum number used here.
 */
@NullMarked
package org.formfactor.algebraic.boundbound;

import org.jspecify.annotations.NullMarked;
