/**
 * The front end for 11l. Internal.
 *
 * <p>Spacing and Layout prepare the tokens. The builders, which share a Context, make the untyped
 * tree and tell Ownership what changes what. Whatever depends on types is a Meaning, which the
 * shared inference expands.
 */
package dev.loopwright.dialect.elevenl;
