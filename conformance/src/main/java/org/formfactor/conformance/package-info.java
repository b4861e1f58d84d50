/** The conformance kit. */
@NullMarked
package org.formfactor.conformance;

import org.jspecify.annotations.NullMarked;
