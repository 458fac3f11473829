/**
 * The front end for Nougaro. Internal.
 *
 * <p>Once {@code model} has settled what each name can mean, a Body translates the code of each
 * file, function and class. {@code analysis} then tells the arithmetic {@code rules} which ints are
 * certain to fit a long.
 */
package dev.loopwright.dialect.nougaro;
