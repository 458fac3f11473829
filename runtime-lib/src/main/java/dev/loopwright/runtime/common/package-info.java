/**
 * What the libraries of several dialects do alike: input, files, arithmetic and the text of floats.
 * It is internal. Its classes are public only so that those packages reach them, generated code
 * never names them, and any release may change them.
 */
@NullMarked
package dev.loopwright.runtime.common;

import org.jspecify.annotations.NullMarked;
