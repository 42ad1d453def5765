/** The HTTP server: its routes and guards, the reading of uploads, review, audit and exports. */
package io.inksieve.server;
