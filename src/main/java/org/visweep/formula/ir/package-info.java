/**
 * The intermediate form: typed instructions on slots, the lowering of terms to them, and the
 * analyses that back ends need. Uses {@code term} and {@code runtime}.
 */
package org.visweep.formula.ir;
