/** Form factors by direct numerical integration. */
@NullMarked
package org.formfactor.quadrature;

import org.jspecify.annotations.NullMarked;
