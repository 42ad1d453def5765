/** The folder in which the server keeps documents, readings and reviews: an SQLite database and files beside it. */
package io.inksieve.server.store;
