/** What front ends share to settle which variable a name means. Internal. */
package dev.loopwright.frontend.names;
