package dev.loopwright.dialect.nougaro.model;

import dev.loopwright.dialect.nougaro.rules.Builtin;
import dev.loopwright.dialect.nougaro.syntax.Node;

/** Finds the {@link SourceSet#enclosedLoops} of one frame. */
final class EnclosedLoops {
  private final Context context;
  private final Names names;

  private EnclosedLoops(Context context, Frame frame) {
    this.context = context;
    this.names = new Names(context, frame);
  }

  static void find(Context context, Frame frame) {
    new EnclosedLoops(context, frame).search(frame.body, false);
  }

  private void search(Node node, boolean inArguments) {
    if (inArguments
        && node instanceof Node.Loop loop
        && loop.variable() != null
        && !leavesOuterLoop(loop)
        && !(context.readByFunctions.contains(loop.variable().text())
            && mayRunFunction(loop.body()))) {
      context.sources.enclosedLoops.add(loop);
    }
    for (Node child : node.children()) {
      search(child, inArguments || (node instanceof Node.Call call && child != call.callee()));
    }
  }

  private boolean mayRunFunction(Node code) {
    return code.contains(
        part ->
            part instanceof Node.Def
                || part instanceof Node.ClassDef
                || (part instanceof Node.Call call
                    && !(names.symbol(call.callee()) instanceof Builtin)));
  }

  private static boolean leavesOuterLoop(Node.Loop loop) {
    return loop.contains(
        part ->
            part instanceof Node.Jump jump
                && jump.label() != null
                && !jump.label().equals(loop.label()));
  }
}
