package org.visweep.formula.emit;

import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.visweep.linalg.Deadline;

/**
 * Writes branches and loops: with the masks of a {@link Machine} for interleaved runs, and as plain
 * jumps for a single run. Each method takes the offset of its condition among the machine's
 * numbers, and the label at the end of its block, to which it jumps if all lanes have met a {@code
 * break}.
 */
final class ControlFlow {
  private record Loop(int depth, Label done) {}

  private final Bytecode code;
  private final String machine;
  private final boolean hasMasks;
  private final Deque<Loop> loops = new ArrayDeque<>();
  private int depth;
  private int deepest;

  /** Writes into the {@code code} of a method of the class {@code machine}. */
  ControlFlow(Bytecode code, String machine, boolean hasMasks) {
    this.code = code;
    this.machine = machine;
    this.hasMasks = hasMasks;
  }

  /** Whether a branch or a loop is open. */
  boolean isNested() {
    return depth > 0;
  }

  /** The most that have been open at once. */
  int deepest() {
    return deepest;
  }

  void branch(int truth, Runnable then, @Nullable Runnable otherwise, Label endOfBlock) {
    Label other = new Label();
    Label done = new Label();
    int own = enter();
    narrow(own, truth, other);
    then.run();
    if (otherwise != null && !hasMasks) {
      code.jump(GOTO, done);
    }
    code.mark(other);
    if (otherwise != null) {
      if (hasMasks) {
        call("turnOver", "Z", own);
        code.jump(IFEQ, done);
      }
      otherwise.run();
    }
    join(done, endOfBlock);
  }

  void repeat(Runnable test, int truth, Runnable body, Label endOfBlock) {
    Label again = new Label();
    Loop own = new Loop(enter(), new Label());
    code.mark(again);
    test.run();
    narrow(own.depth(), truth, own.done());
    loops.push(own);
    body.run();
    loops.pop();
    if (hasMasks) {
      call("repeats", "Z");
      code.jump(IFNE, again);
    } else {
      code.invoke(INVOKESTATIC, Bytecode.name(Deadline.class), "check", "()V");
      code.jump(GOTO, again);
    }
    join(own.done(), endOfBlock);
  }

  /** A {@code break}, which ends its block. */
  void leave() {
    if (hasMasks) {
      call("leave", "V", loops.getFirst().depth());
    } else {
      code.jump(GOTO, loops.getFirst().done());
    }
  }

  private int enter() {
    if (hasMasks) {
      call("enter", "V", depth);
    }
    deepest = Math.max(deepest, depth + 1);
    return depth++;
  }

  private void narrow(int own, int truth, Label ifNone) {
    if (hasMasks) {
      call("narrow", "Z", own, truth);
    } else {
      call("holds", "Z", truth);
    }
    code.jump(IFEQ, ifNone);
  }

  private void join(Label done, Label endOfBlock) {
    code.mark(done);
    depth--;
    if (hasMasks) {
      call("join", "Z", depth);
      code.jump(IFEQ, endOfBlock);
    }
  }

  private void call(String method, String result, int... arguments) {
    code.local(ALOAD, 0);
    Arrays.stream(arguments).forEach(code::push);
    code.invoke(INVOKEVIRTUAL, machine, method, "(" + "I".repeat(arguments.length) + ")" + result);
  }
}
