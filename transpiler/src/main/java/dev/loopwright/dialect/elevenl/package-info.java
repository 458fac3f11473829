/**
 * The front end for 11l. Internal.
 *
 * <p>The builders here share a Context, make the untyped tree, and tell Ownership what changes
 * what. Whatever depends on types is a Lowering, from {@code rules} or {@code library}, which the
 * shared inference expands.
 */
package dev.loopwright.dialect.elevenl;
