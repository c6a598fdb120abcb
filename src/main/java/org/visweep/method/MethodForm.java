package org.visweep.method;

import java.util.Map;
import org.visweep.formula.syntax.Formula;

/**
 * What a method is checked with, beside a problem.
 *
 * @param formulas one for each of its parameters
 * @param watch formulas to record; those with a name that the method lacks are left out
 */
public record MethodForm(
    MethodDefinition definition, Map<String, Formula> formulas, Map<String, Formula> watch) {}
