/** Threads and files, for the packages around the translation. Internal. */
package dev.loopwright.support;
