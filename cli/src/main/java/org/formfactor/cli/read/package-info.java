/** Reads tables as people save them. */
@NullMarked
package org.formfactor.cli.read;

import org.jspecify.annotations.NullMarked;
