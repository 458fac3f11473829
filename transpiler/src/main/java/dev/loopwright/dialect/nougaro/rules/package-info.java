/**
 * What the operators and statements of Nougaro are in Java, given their operands' types. Internal.
 */
package dev.loopwright.dialect.nougaro.rules;
