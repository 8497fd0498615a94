package org.setm.engine.reduce;

import java.util.List;
import org.setm.engine.model.Origin;
import org.setm.engine.model.Term;

/**
 * Why a fact holds.
 *
 * @param rule what was applied
 * @param subject the term whose meaning the rule relied on
 * @param origin the constraint or declaration on whose behalf it ran
 * @param premises earlier facts that imply this one, given the extents of the variables
 */
public record Reason(RuleName rule, Term subject, Origin origin, List<Fact> premises) {}
