package org.visweep.problem.spec;

import org.visweep.formula.syntax.Formula;

/** The value of one of a problem's keys, as it has been read. */
sealed interface KeyValue {
  /** An integer, such as {@code dim}. */
  record Count(int value) implements KeyValue {}

  /** Any other number. */
  record Real(double value) implements KeyValue {}

  /** A formula that is computed later, for each seed or each point. */
  record Written(Formula formula) implements KeyValue {}

  /** A matrix that stands in the job, row by row. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Rows(int columns, double[] entries) implements KeyValue {}

  /** A name, or the digest of a file or a plug-in. */
  record Text(String text) implements KeyValue {}
}
