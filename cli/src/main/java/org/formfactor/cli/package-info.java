/** The formfactor command. */
@NullMarked
package org.formfactor.cli;

import org.jspecify.annotations.NullMarked;
