package dev.loopwright.dialect.elevenl.idioms;

import dev.loopwright.ast.Expr;
import dev.loopwright.idioms.IdiomSite;
import dev.loopwright.idioms.Idioms;
import dev.loopwright.idioms.JavaContainers;
import dev.loopwright.idioms.MapIdioms;
import dev.loopwright.idioms.Streams;
import dev.loopwright.runtime.elevenl.Combinations;
import dev.loopwright.runtime.elevenl.Edits;
import dev.loopwright.runtime.elevenl.Pairs;
import dev.loopwright.runtime.elevenl.Randoms;
import dev.loopwright.runtime.elevenl.Sorting;
import dev.loopwright.runtime.elevenl.Strings;
import org.jspecify.annotations.Nullable;

/** The table of 11l's idioms. */
public record ElevenlIdioms() implements Idioms {
  @Override
  public @Nullable Expr translate(IdiomSite site) {
    Expr idiom = new DictIdioms(site, new MapIdioms(site)).translate();
    idiom = idiom != null ? idiom : new ArrayIdioms(site, new Streams(site)).translate();
    idiom = idiom != null ? idiom : new TupleOrder(site).translate();
    return idiom != null ? idiom : new StringIdioms(site).translate();
  }

  @Override
  public boolean onlyMoves(Expr.LibraryCall call) {
    return call.owner() == Combinations.class
        || call.owner() == Pairs.class
        || call.owner() == Randoms.class
        || call.isCallOf(Edits.class, "popFast");
  }

  @Override
  public boolean ignoresOrder(Expr.LibraryCall call) {
    return (call.isCallOf(Sorting.class, "max") || call.isCallOf(Sorting.class, "min"))
        && call.arguments().size() == 1
        && JavaContainers.isOrdinary(call.type());
  }

  @Override
  public boolean replacesCharacter(Expr.LibraryCall call) {
    return call.isCallOf(Strings.class, "withCharAt");
  }
}
