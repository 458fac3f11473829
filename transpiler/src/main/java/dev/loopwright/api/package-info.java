/**
 * The transpiler as a library: a {@link dev.loopwright.api.Source} goes into a {@link
 * dev.loopwright.api.Transpiler}, and a {@link dev.loopwright.api.Result} comes out.
 *
 * <p>This package and the runtime's public classes stay compatible between releases. Every other
 * package is internal.
 */
package dev.loopwright.api;
