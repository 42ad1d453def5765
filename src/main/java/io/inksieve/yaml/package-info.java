/** Reads YAML into config records, with inheritance and located errors, and writes them back. */
package io.inksieve.yaml;
