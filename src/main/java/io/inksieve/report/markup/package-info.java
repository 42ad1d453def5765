/** The parts that reports are built from: escaped HTML, SVG plots, text tables and number formats. */
package io.inksieve.report.markup;
