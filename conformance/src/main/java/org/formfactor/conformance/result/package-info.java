/** The settings of a run and its findings, as plain data. */
@NullMarked
package org.formfactor.conformance.result;

import org.jspecify.annotations.NullMarked;
