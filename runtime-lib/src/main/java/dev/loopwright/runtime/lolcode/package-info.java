/**
 * What Java generated from LOLCODE calls. A NUMBR is a {@code long}, a NUMBAR a {@code float}, a
 * TROOF a {@code boolean}, a YARN a {@code String} and NOOB is {@code null}. A value whose type
 * changes is an {@code Object} that holds one of those, or one of this package's classes.
 */
package dev.loopwright.runtime.lolcode;
