package org.visweep.formula.builtin;

import java.util.ArrayList;
import java.util.List;
import org.visweep.formula.kernel.MatrixKernels;
import org.visweep.formula.kernel.Rearrangement;
import org.visweep.formula.kernel.Rearrangement.Piece;
import org.visweep.formula.kernel.VectorKernels;
import org.visweep.formula.runtime.FunctionKernel;
import org.visweep.formula.syntax.Syntax;
import org.visweep.formula.term.Term;
import org.visweep.formula.term.Type;

/** The type rule of brackets, which join sideways at a comma and stack at a semicolon. */
public final class Concatenation {
  private Concatenation() {}

  /** The {@code rows}, written {@code at}, as one array; it is sparse if any of its blocks is. */
  public static Term of(Syntax at, List<List<Term>> rows) {
    List<Term> blocks = new ArrayList<>();
    List<Piece> pieces = new ArrayList<>();
    int top = 0;
    int width = 0;
    for (List<Term> row : rows) {
      Type first = row.get(0).type();
      int left = 0;
      for (Term block : row) {
        Term array = Conversions.array(block, at);
        if (array.type().rows() != first.rows()) {
          throw at.place().error(unequalHeights(first, block.type()));
        }
        blocks.add(array);
        pieces.add(Piece.at(array.type(), top, left));
        left = Sizes.side((long) left + array.type().columns(), at);
      }
      if (top > 0 && left != width) {
        throw at.place()
            .error(
                "';' stacks rows of one width, but these have %s and %s columns; v' is a row, and zeros(m, n) fills a block"
                    .formatted(width, left));
      }
      width = left;
      top = Sizes.side((long) top + first.rows(), at);
    }
    return assemble(at, blocks, pieces, top, width);
  }

  private static String unequalHeights(Type first, Type other) {
    String advice =
        first.isMatrix() || other.isMatrix()
            ? "a list is a row, v' turns it, and zeros(m, n) fills a block"
            : "write [u; v] for one long vector";
    return "a comma joins sideways, which needs equal heights, but here are %s and %s; %s"
        .formatted(first, other, advice);
  }

  /** Copies of a dense {@code array}, this many {@code down} and {@code across}. */
  static Term repeated(Syntax at, Term array, int down, int across) {
    Type tile = array.type();
    Type type =
        Type.shaped(
            Sizes.side((long) tile.rows() * down, at),
            Sizes.side((long) tile.columns() * across, at),
            false);
    return Conversions.call(
        at, MatrixKernels.repetition(tile, down), null, type.with(tile.element()), array);
  }

  /** The {@code blocks} along a diagonal. */
  static Term diagonal(Syntax at, List<Term> blocks) {
    List<Piece> pieces = new ArrayList<>();
    int top = 0;
    int left = 0;
    for (Term block : blocks) {
      pieces.add(Piece.at(block.type(), top, left));
      top = Sizes.side((long) top + block.type().rows(), at);
      left = Sizes.side((long) left + block.type().columns(), at);
    }
    return assemble(at, blocks, pieces, top, left);
  }

  private static Term assemble(
      Syntax at, List<Term> blocks, List<Piece> pieces, int rows, int columns) {
    Type type =
        Type.shaped(rows, columns, blocks.stream().anyMatch(block -> block.type().isSparse()));
    boolean followEachOther =
        !type.isSparse()
            && (columns == 1 || blocks.stream().allMatch(block -> block.type().rows() == rows));
    FunctionKernel kernel = followEachOther ? VectorKernels.JOIN : new Rearrangement(pieces, type);
    return Conversions.call(at, kernel, null, type, blocks.toArray(Term[]::new));
  }
}
