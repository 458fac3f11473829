package dev.loopwright.it;

import dev.loopwright.api.Diagnostic;
import dev.loopwright.api.Options;
import dev.loopwright.api.Result;
import dev.loopwright.api.Source;
import dev.loopwright.api.Translation;
import dev.loopwright.api.Transpiler;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

final class LibraryExample {
  /** Writes a program's Java under a source root, and says whether there was any. */
  static boolean generate(Path program, Path sourceRoot) throws IOException {
    Transpiler transpiler = new Transpiler(Options.defaults().withPackageName("com.acme"));
    Result result = transpiler.transpile(Source.ofFile(program));
    for (Diagnostic diagnostic : result.diagnostics()) {
      System.err.print(diagnostic.render());
    }
    if (result.translation().isEmpty()) {
      return false;
    }
    Translation java = result.translation().get();
    Path file = sourceRoot.resolve(java.relativePath());
    Files.createDirectories(file.getParent());
    Files.writeString(file, java.text());
    return true;
  }
}
