package org.visweep.column;

/** What a column holds. The last three are maps from names to such values. */
public enum ColumnType {
  TEXT,
  INTEGER,
  COUNT,
  NUMBER,
  BOOLEAN,
  TIME,
  VECTOR,
  NUMBERS,
  TEXTS,
  VECTORS;

  boolean isNumeric() {
    return this == INTEGER || this == COUNT || this == NUMBER;
  }
}
