/**
 * Keeps compiled programs between runs. Internal.
 *
 * <p>A look-up comes before anything else in a run, so it avoids lambdas, streams and digests, each
 * of which takes longer to start than the look-up itself.
 */
package dev.loopwright.cache;
