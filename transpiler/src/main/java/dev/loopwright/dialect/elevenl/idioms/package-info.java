/** What 11l's runtime does, in the JDK's terms. Internal. */
package dev.loopwright.dialect.elevenl.idioms;
