/** What a run leaves behind: text, JSON, XML, HTML and the list of known failures. */
@NullMarked
package org.formfactor.conformance.report;

import org.jspecify.annotations.NullMarked;
