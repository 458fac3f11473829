/**
 * Runs a compiled program and reports its errors in terms of its source. Internal.
 *
 * <p>Every built jar carries this package, so it uses only the JDK and the runtime. It also runs
 * before each cached program, so its usual path avoids lambdas, which are slow to link.
 */
package dev.loopwright.launch;
