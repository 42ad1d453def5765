/** Reads the pages and form fields of PDF files, with PDFBox. */
package io.inksieve.pdf;
