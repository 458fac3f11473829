/** What the libraries of several dialects do alike. Generated code calls it through them. */
@NullMarked
package dev.loopwright.runtime.common;

import org.jspecify.annotations.NullMarked;
