package dev.loopwright.api;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Attribute;
import org.objectweb.asm.ByteVector;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Renumbers the lines of a class file. It keeps javac's numbers in an attribute, since an edit that
 * only moves lines of the source leaves the Java as it was, and so the class is not compiled again.
 */
final class LineRewriter extends ClassVisitor {
  static final int LAST_LINE = 0xFFFF;

  private final String file;
  private final @Nullable String smap;
  private final IntUnaryOperator sourceLine;
  private final List<Integer> javaLines = new ArrayList<>();
  private int seen;

  private LineRewriter(
      ClassWriter out, String file, @Nullable String smap, IntUnaryOperator sourceLine) {
    super(Opcodes.ASM9, out);
    this.file = file;
    this.smap = smap;
    this.sourceLine = sourceLine;
  }

  /**
   * @param sourceLine gives the new number for a line of Java, or 0
   */
  static byte[] rewrite(
      byte[] classFile, String file, @Nullable String smap, IntUnaryOperator sourceLine) {
    ClassWriter out = new ClassWriter(0);
    new ClassReader(classFile)
        .accept(
            new LineRewriter(out, file, smap, sourceLine),
            new Attribute[] {new JavaLines(List.of())},
            0);
    return out.toByteArray();
  }

  @Override
  public void visitSource(String source, String debug) {
    super.visitSource(file, smap);
  }

  @Override
  public void visitAttribute(Attribute attribute) {
    if (attribute instanceof JavaLines earlier) {
      javaLines.addAll(earlier.lines);
    } else {
      super.visitAttribute(attribute);
    }
  }

  @Override
  public MethodVisitor visitMethod(
      int access, String name, String descriptor, String signature, String[] exceptions) {
    return new MethodVisitor(
        Opcodes.ASM9, super.visitMethod(access, name, descriptor, signature, exceptions)) {
      private int previous = 1;

      @Override
      public void visitLineNumber(int line, Label start) {
        if (seen == javaLines.size()) {
          javaLines.add(line);
        }
        int own = sourceLine.applyAsInt(javaLines.get(seen++));
        previous = own == 0 ? previous : own;
        super.visitLineNumber(previous, start);
      }
    };
  }

  @Override
  public void visitEnd() {
    super.visitAttribute(new JavaLines(javaLines));
    super.visitEnd();
  }

  /** The numbers that javac gave, in the order in which they are visited. */
  private static final class JavaLines extends Attribute {
    private final List<Integer> lines;

    JavaLines(List<Integer> lines) {
      super("dev.loopwright.JavaLines");
      this.lines = lines;
    }

    @Override
    protected Attribute read(
        ClassReader reader, int offset, int length, char[] buffer, int codeOffset, Label[] labels) {
      return new JavaLines(
          IntStream.range(0, length / 2)
              .mapToObj(i -> reader.readUnsignedShort(offset + 2 * i))
              .toList());
    }

    @Override
    protected ByteVector write(
        ClassWriter writer, byte[] code, int codeLength, int maxStack, int maxLocals) {
      ByteVector bytes = new ByteVector();
      lines.forEach(bytes::putShort);
      return bytes;
    }
  }
}
