package dev.loopwright.dialect.elevenl;

import dev.loopwright.ast.Program;
import dev.loopwright.dialect.Dialect;
import dev.loopwright.dialect.Environment;
import dev.loopwright.dialect.elevenl.messages.ElevenlHabits;
import dev.loopwright.frontend.advice.Advice;
import dev.loopwright.source.Problems;
import dev.loopwright.source.SourceFile;

/** The front end for 11l. */
public final class Elevenl implements Dialect {

  @Override
  public String name() {
    return "11l";
  }

  @Override
  public String extension() {
    return "11l";
  }

  @Override
  public boolean hasModuleClasses() {
    return true;
  }

  @Override
  public Program translate(SourceFile source, Environment environment) {
    return new Project(environment).translate(source);
  }

  @Override
  public void advise(Problems problems) {
    Advice.give(problems, ElevenlHabits::table);
  }
}
