package org.formfactor.conformance.result;

import java.util.List;
import org.formfactor.api.Quantity;

/**
 * What a rule says.
 *
 * @param id its name, which never changes
 * @param statement one line
 * @param source where the statement comes from
 * @param quantities what the subject must offer; empty if the rule takes whichever it offers
 */
public record RuleInfo(String id, String statement, String source, List<Quantity> quantities) {}
