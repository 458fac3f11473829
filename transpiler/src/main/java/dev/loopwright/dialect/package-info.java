/** What a front end is, and may ask for. Each dialect has a package below this one. Internal. */
package dev.loopwright.dialect;
