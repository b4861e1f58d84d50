/** Numbers wider than a double, each operation with a stated bound on its rounding error. */
@NullMarked
package org.formfactor.algebraic.arithmetic;

import org.jspecify.annotations.NullMarked;
