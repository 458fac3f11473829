/** The files, functions and classes of a Nougaro program, and what its names mean. Internal. */
package dev.loopwright.dialect.nougaro.model;
