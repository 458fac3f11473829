/** What the names and written types of an 11l program mean. */
package dev.loopwright.dialect.elevenl.resolving;
