package org.fuzzyseg.imagej;

import ij.IJ;
import ij.macro.Interpreter;
import java.util.function.Predicate;

/** What the stack tells of whoever started a command, where ImageJ's own state does not. */
final class Caller {
  private static final StackWalker STACK =
      StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);

  private Caller() {}

  /** Whether it is a macro of the macro language, and not just that one runs somewhere. */
  static boolean isMacro() {
    return STACK.walk(
        frames -> frames.anyMatch(frame -> frame.getDeclaringClass() == Interpreter.class));
  }

  /**
   * ImageJ turns empty options into none, so only the caller's choice of method tells {@code
   * IJ.run(command, "")}, which asks for the defaults, from {@code IJ.run(command)}.
   */
  static boolean gaveOptions() {
    Predicate<StackWalker.StackFrame> isRun =
        frame -> frame.getDeclaringClass() == IJ.class && frame.getMethodName().equals("run");
    return STACK
        .walk(
            frames ->
                frames.dropWhile(isRun.negate()).takeWhile(isRun).reduce((inner, outer) -> outer))
        .filter(outermost -> outermost.getMethodType().parameterCount() > 1)
        .isPresent();
  }
}
