/** The values and the library of Lodge programs. */
@NullMarked
package dev.loopwright.runtime.lodge;

import org.jspecify.annotations.NullMarked;
