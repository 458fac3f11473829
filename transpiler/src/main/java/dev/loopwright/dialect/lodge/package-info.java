/**
 * The front end for Lodge. Internal.
 *
 * <p>The translators here share a Context, resolve names and build the untyped tree. Nearly every
 * expression in it is an operation, which waits for inference to apply one of the {@code rules}.
 */
package dev.loopwright.dialect.lodge;
