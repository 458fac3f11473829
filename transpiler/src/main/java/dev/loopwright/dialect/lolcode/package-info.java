/** The front end for LOLCODE 1.2 and 1.3, with the foreach proposal. Internal. */
package dev.loopwright.dialect.lolcode;
