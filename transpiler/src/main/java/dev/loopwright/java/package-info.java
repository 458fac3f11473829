/** Writes the finished tree as Java with JavaPoet, and maps its lines to the source. Internal. */
package dev.loopwright.java;
