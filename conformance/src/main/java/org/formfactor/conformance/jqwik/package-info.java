/** States and momenta for your own properties. jqwik must be among your own dependencies. */
@NullMarked
package org.formfactor.conformance.jqwik;

import org.jspecify.annotations.NullMarked;
