/** The HTML reports and text summaries of models, evaluations, analyses and comparisons. */
package io.inksieve.report;
