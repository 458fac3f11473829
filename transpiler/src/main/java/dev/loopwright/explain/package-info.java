/** Shows a program beside its Java, with a note on each loop, on a terminal or a page. Internal. */
package dev.loopwright.explain;
