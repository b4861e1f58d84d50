/** The line protocol in both directions, and numbers as programs print them. */
@NullMarked
package org.formfactor.conformance.protocol;

import org.jspecify.annotations.NullMarked;
