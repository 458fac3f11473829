/** What the 11l front end knows of types, functions and classes. Internal. */
package dev.loopwright.dialect.elevenl.model;
