/**
 * Copies values where they are stored, except where it is proved that nothing could tell. Internal.
 */
package dev.loopwright.passes.copies;
