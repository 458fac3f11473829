/** Threads, files and escapes, for the packages around the translation. Internal. */
package dev.loopwright.support;
