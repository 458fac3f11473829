package dev.loopwright.lsp;

import dev.loopwright.source.Span;
import java.util.LinkedHashSet;
import java.util.Set;
import org.eclipse.lsp4j.SymbolKind;

/** Something that the author named. All the copies that a template gets are one symbol. */
final class Symbol {
  final String name;
  final SymbolKind kind;

  /** Its name, where it is defined. */
  final Span definition;

  /** Its name wherever it stands, the definition included. */
  final Set<Span> occurrences = new LinkedHashSet<>();

  /** Each type or signature that it has, in the dialect's words. */
  final Set<String> types = new LinkedHashSet<>();

  /** The last line of the block that it belongs to. */
  int lastLine = Integer.MAX_VALUE;

  Symbol(String name, SymbolKind kind, Span definition) {
    this.name = name;
    this.kind = kind;
    this.definition = definition;
    occurrences.add(definition);
  }

  boolean isLocal() {
    return lastLine != Integer.MAX_VALUE;
  }

  boolean isMember() {
    return kind == SymbolKind.Field || kind == SymbolKind.Method;
  }

  /** The line after a block counts as inside it, since that is where a block grows. */
  boolean isVisibleOn(int line) {
    return !isLocal() || (definition.line() <= line && line - 1 <= lastLine);
  }
}
