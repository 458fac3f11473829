/** Lists, unboxed lists, arrays and tuples, for the programs of any dialect. */
package dev.loopwright.runtime.collections;
