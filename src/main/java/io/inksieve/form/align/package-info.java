/** Finds a template's page in a scan or photo, and cuts out its fields. */
package io.inksieve.form.align;
