/**
 * Hydrogen and Sturmian form factors behind one interface. Start at {@link
 * org.formfactor.api.Backends} to compute, and at {@link org.formfactor.api.Backend} to implement.
 *
 * <p>Everything is in atomic units, and n is the principal quantum number. A wave function is
 * R(n,l) Y(l,m), with R normalised and positive near the origin and Y in the Condon-Shortley
 * convention. A double stands for its exact binary value.
 */
@NullMarked
package org.formfactor.api;

import org.jspecify.annotations.NullMarked;
