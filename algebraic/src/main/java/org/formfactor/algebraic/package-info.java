/** Form factors by the algebraic method of Meremianin and Rost. */
@NullMarked
package org.formfactor.algebraic;

import org.jspecify.annotations.NullMarked;
