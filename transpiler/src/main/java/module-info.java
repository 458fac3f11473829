/** The transpiler. Only its API is exported. */
@SuppressWarnings("requires-automatic") // ANTLR and JavaPoet have a module name, but no descriptor.
module dev.loopwright.transpiler {
  requires com.palantir.javapoet;
  requires dev.loopwright.runtime;
  requires info.picocli;
  requires java.compiler;
  requires static jdk.compiler;
  requires org.antlr.antlr4.runtime;
  requires org.objectweb.asm;
  requires static jdk.httpserver; // Only the command line serves.
  requires static com.google.gson;
  requires static org.eclipse.lsp4j;
  requires static org.eclipse.lsp4j.jsonrpc;
  requires static org.jspecify;

  exports dev.loopwright.api;

  opens dev.loopwright.cli to
      info.picocli;
}
