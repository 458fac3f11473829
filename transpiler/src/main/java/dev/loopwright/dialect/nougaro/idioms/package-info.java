/** What Nougaro's runtime does, in the JDK's terms. Internal. */
package dev.loopwright.dialect.nougaro.idioms;
