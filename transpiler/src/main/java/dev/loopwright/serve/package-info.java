/** The playground: a server on loopback, and the processes in which it runs programs. */
package dev.loopwright.serve;
