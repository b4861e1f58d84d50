/**
 * Harmonics on Fock's hypersphere, and their re-expansion from one projection to another, after A.
 * V. Meremianin and J.-M. Rost, J. Phys. A 39 (2006) 12427. Equation numbers are those of the
 * manuscript arXiv:math-ph/0606062.
 *
 * <p>The paper's n is the principal quantum number minus one, and is always passed as a {@link
 * org.formfactor.algebraic.fock.Rank}. Every class is immutable and thread-safe. An impossible
 * argument gets an {@link java.lang.IllegalArgumentException} that names the violated condition.
 */
@NullMarked
package org.formfactor.algebraic.fock;

import org.jspecify.annotations.NullMarked;
