/** Reads the fields of whole forms, as a template describes them. */
package io.inksieve.form;
