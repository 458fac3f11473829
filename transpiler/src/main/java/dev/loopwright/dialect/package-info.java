/** What front ends share. Each dialect has a package below this one. Internal. */
package dev.loopwright.dialect;
