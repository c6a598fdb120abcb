package org.visweep.formula.ir;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.visweep.formula.runtime.KernelSite;
import org.visweep.formula.term.Operation;

/** One step of a {@link Procedure}, which knows what it reads and writes. */
public sealed interface Instruction {
  /** Hands this to the method of {@code visitor} for its kind. */
  void accept(Visitor visitor);

  /** What it reads, apart from what the instructions inside it read. */
  List<Expression> operands();

  /** The slots in its {@link #operands}. */
  default Set<Slot> reads() {
    Set<Slot> slots = new LinkedHashSet<>();
    operands().forEach(operand -> operand.addReads(slots));
    return slots;
  }

  /** The instructions that write a slot here: itself, the parts of a fused loop, or none. */
  default List<Write> writes() {
    return this instanceof Fused fused
        ? fused.parts()
        : this instanceof Write write ? List.of(write) : List.of();
  }

  /** The {@linkplain Expression#size sizes} of its {@link #operands}, and 1 for each store. */
  default int size() {
    return writes().size() + operands().stream().mapToInt(Expression::size).sum();
  }

  /** The blocks inside it. */
  default List<List<Instruction>> blocks() {
    return List.of();
  }

  /** The same with what {@code change} makes of each of its {@link #blocks}. */
  default Instruction withBlocks(UnaryOperator<List<Instruction>> change) {
    return this;
  }

  /** The instructions of a {@code block}, and all inside them. */
  static List<Instruction> within(List<Instruction> block) {
    List<Instruction> all = new ArrayList<>();
    for (Instruction instruction : block) {
      all.add(instruction);
      instruction.blocks().forEach(inner -> all.addAll(within(inner)));
    }
    return all;
  }

  /**
   * A visitor of instructions. A new kind of instruction does not compile until each visitor
   * handles it.
   */
  interface Visitor {
    void assign(Assign assign);

    void fill(Fill fill);

    void reduce(Reduce reduce);

    void norm(Norm norm);

    void copy(Copy copy);

    void setEntry(SetEntry setEntry);

    void move(Move move);

    void multiply(Multiply multiply);

    void call(Call call);

    void evaluate(Evaluate evaluate);

    void halfspace(Halfspace halfspace);

    void project(Project project);

    void fused(Fused fused);

    void branch(If choice);

    void repeat(While loop);

    void leave();

    /** Visits the instructions of a {@code block} in order. */
    default void block(List<Instruction> block) {
      for (Instruction instruction : block) {
        instruction.accept(this);
      }
    }
  }

  /** An instruction that writes one slot. Writing a vector drops its cached {@code F}. */
  sealed interface Write extends Instruction {
    /** The slot that it writes. */
    Slot target();

    /** The entries that its loop goes through, or 0 if it has none. */
    default int trips() {
      return this instanceof Pass pass
          ? pass.entries().type().stored()
          : this instanceof Move move ? move.count() : 0;
    }
  }

  /** One pass over the entries of a vector expression, which is never stored by itself. */
  sealed interface Pass extends Write {
    /** The vector. Its parts that are numbers are computed once, before the pass. */
    Expression entries();

    @Override
    default List<Expression> operands() {
      return List.of(entries());
    }
  }

  /** Sets a number or a boolean. */
  record Assign(Slot target, Expression value) implements Write {
    @Override
    public void accept(Visitor visitor) {
      visitor.assign(this);
    }

    @Override
    public List<Expression> operands() {
      return List.of(value);
    }
  }

  /** Sets each entry of an array, which the entries may read. A sparse matrix is taken whole. */
  record Fill(Slot target, Expression entries) implements Pass {
    @Override
    public void accept(Visitor visitor) {
      visitor.fill(this);
    }
  }

  /** Folds entries, in index order, into a number that starts as {@code first}. */
  record Reduce(Slot target, Operation operation, double first, Expression entries)
      implements Pass {
    /** The sum of the {@code entries}. */
    public static Reduce sum(Slot target, Expression entries) {
      return new Reduce(target, Operation.ADD, 0, entries);
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.reduce(this);
    }
  }

  /** The weighted norm. If the squares overflow or underflow, it reads the entries again. */
  record Norm(Slot target, Expression entries, double weight) implements Pass {
    @Override
    public void accept(Visitor visitor) {
      visitor.norm(this);
    }
  }

  /** Makes a variable the same array or half-space as {@code source}, with its cached F. */
  record Copy(Slot target, Slot source) implements Write {
    @Override
    public void accept(Visitor visitor) {
      visitor.copy(this);
    }

    @Override
    public List<Expression> operands() {
      return List.of(source);
    }
  }

  /** Sets one entry of a dense array, and keeps the others; {@code index} counts from 1. */
  record SetEntry(Slot target, Expression index, Expression value) implements Write {
    @Override
    public void accept(Visitor visitor) {
      visitor.setEntry(this);
    }

    @Override
    public List<Expression> operands() {
      return List.of(index, value);
    }
  }

  /**
   * Copies {@code count} neighbouring entries from a dense array that is not the target. The
   * positions count from 0.
   *
   * @param keepsRest whether the target's other entries must stay, and are not all written next
   */
  record Move(Slot target, int to, View source, int from, int count, boolean keepsRest)
      implements Write {
    /** Whether it reads only a part of its source. */
    public boolean readsPart() {
      return count < source.type().stored();
    }

    /** Whether it writes only a part of its target. */
    public boolean writesPart() {
      return count < target.type().stored();
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.move(this);
    }

    @Override
    public List<Expression> operands() {
      return List.of(source);
    }
  }

  /** A matrix, or its transpose, times a vector that is not the target. */
  record Multiply(Slot target, Slot matrix, boolean isTransposed, View vector) implements Write {
    @Override
    public void accept(Visitor visitor) {
      visitor.multiply(this);
    }

    @Override
    public List<Expression> operands() {
      return List.of(matrix, vector);
    }
  }

  /**
   * A kernel, on numbers and on views that are not the target.
   *
   * @param isPartial whether it writes only some entries, so that the target must keep the others
   */
  record Call(Slot target, KernelSite site, List<Expression> operands, boolean isPartial)
      implements Write {
    @Override
    public void accept(Visitor visitor) {
      visitor.call(this);
    }
  }

  /** Puts {@code F} of a point into its cache, and counts that, unless it is there already. */
  record Evaluate(View point) implements Instruction {
    @Override
    public void accept(Visitor visitor) {
      visitor.evaluate(this);
    }

    @Override
    public List<Expression> operands() {
      return List.of(point);
    }
  }

  /** Sets a half-space, which keeps copies of its two vectors. */
  record Halfspace(Slot target, View normal, View point, Expression slack) implements Write {
    @Override
    public void accept(Visitor visitor) {
      visitor.halfspace(this);
    }

    @Override
    public List<Expression> operands() {
      return List.of(normal, point, slack);
    }
  }

  /** Projects a point that is not the target onto half-spaces, the feasible set, or both. */
  record Project(Slot target, View point, List<Slot> halfspaces, boolean isWithinSet)
      implements Write {
    @Override
    public void accept(Visitor visitor) {
      visitor.project(this);
    }

    @Override
    public List<Expression> operands() {
      return Stream.<Expression>concat(Stream.of(point), halfspaces.stream()).toList();
    }
  }

  /**
   * Passes, moves and {@link Assign}s that give the same bits if all passes share one loop, and the
   * numbers are then set in order.
   */
  record Fused(List<Write> parts) implements Instruction {
    @Override
    public void accept(Visitor visitor) {
      visitor.fused(this);
    }

    @Override
    public List<Expression> operands() {
      return parts.stream().flatMap(part -> part.operands().stream()).toList();
    }
  }

  /** Leaves the innermost {@link While}. */
  record Break() implements Instruction {
    @Override
    public void accept(Visitor visitor) {
      visitor.leave();
    }

    @Override
    public List<Expression> operands() {
      return List.of();
    }
  }

  /** Runs one of two blocks. */
  record If(Expression condition, List<Instruction> then, List<Instruction> otherwise)
      implements Instruction {
    @Override
    public void accept(Visitor visitor) {
      visitor.branch(this);
    }

    @Override
    public List<List<Instruction>> blocks() {
      return List.of(then, otherwise);
    }

    @Override
    public Instruction withBlocks(UnaryOperator<List<Instruction>> change) {
      return new If(condition, change.apply(then), change.apply(otherwise));
    }

    @Override
    public List<Expression> operands() {
      return List.of(condition);
    }
  }

  /**
   * Runs {@code test}, which computes the condition. While that holds, runs the body and then
   * {@code test} again.
   */
  record While(List<Instruction> test, Expression condition, List<Instruction> body)
      implements Instruction {
    @Override
    public void accept(Visitor visitor) {
      visitor.repeat(this);
    }

    @Override
    public List<List<Instruction>> blocks() {
      return List.of(test, body);
    }

    @Override
    public Instruction withBlocks(UnaryOperator<List<Instruction>> change) {
      return new While(change.apply(test), condition, change.apply(body));
    }

    @Override
    public List<Expression> operands() {
      return List.of(condition);
    }
  }
}
