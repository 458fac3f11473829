/**
 * What the operators and statements of Lodge are in Java, given their operands' types. Internal.
 */
package dev.loopwright.dialect.lodge.rules;
