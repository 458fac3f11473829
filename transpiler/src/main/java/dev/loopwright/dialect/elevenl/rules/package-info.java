/** What the operators and statements of 11l are in Java, given their operands' types. Internal. */
package dev.loopwright.dialect.elevenl.rules;
