package org.formfactor.conformance.result;

import org.formfactor.api.Quantity;

/**
 * A pattern in the wrong values of one quantity.
 *
 * @param kind a short name, such as {@code conjugate}
 * @param quantity whose values it concerns
 * @param text the finding in full sentences, with what it explains and what remains
 * @param explained how many wrong values it accounts for
 * @param remaining how many are left after it and the diagnoses before it
 */
public record Diagnosis(
    String kind, Quantity quantity, String text, long explained, long remaining) {}
