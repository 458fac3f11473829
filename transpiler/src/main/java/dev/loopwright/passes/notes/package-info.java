/** Records why each loop became what it did, for {@code explain}. Internal. */
package dev.loopwright.passes.notes;
