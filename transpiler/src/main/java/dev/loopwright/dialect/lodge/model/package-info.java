/** What the Lodge front end knows of types, functions and classes. Internal. */
package dev.loopwright.dialect.lodge.model;
