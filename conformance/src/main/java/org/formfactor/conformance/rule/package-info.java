/** The rules. Each states its mathematics; drawing, asking and judging happen elsewhere. */
@NullMarked
package org.formfactor.conformance.rule;

import org.jspecify.annotations.NullMarked;
