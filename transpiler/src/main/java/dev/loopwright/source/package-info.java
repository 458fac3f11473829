/** Source text, positions in it, and messages about it. Internal. */
package dev.loopwright.source;
