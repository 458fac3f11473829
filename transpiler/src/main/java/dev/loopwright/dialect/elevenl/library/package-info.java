/** The built-in functions, methods and modules of 11l. Internal. */
package dev.loopwright.dialect.elevenl.library;
