/** The ways in: a backend in this JVM, the providers of a jar, and a program in any language. */
@NullMarked
package org.formfactor.conformance.subject;

import org.jspecify.annotations.NullMarked;
