/**
 * What the operators and statements of LOLCODE are in Java, given their operands' types. Internal.
 */
package dev.loopwright.dialect.lolcode.rules;
